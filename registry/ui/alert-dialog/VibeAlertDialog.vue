<script setup lang="ts">
import { ref, watch } from 'vue'
import { VibeButton } from '@/components/vibe/button'
import { VibeDialog } from '@/components/vibe/dialog'
import { useControllableState } from '@/composables/use-controllable-state'
import { useLabels } from '@/lib/labels'
import { checkValues } from '@/lib/warn'
import type { VibeAlertDialogProps } from './types'

const props = withDefaults(defineProps<VibeAlertDialogProps>(), {
  open: undefined,
  variant: 'primary',
})

const emit = defineEmits<{
  /** The user confirmed, and `action` succeeded if there is one. */
  'confirm': []
  /** The user pressed the cancel button or Escape. */
  'cancel': []
  /** `action` threw or rejected. */
  'error': [error: unknown]
  /** It opened or closed. */
  'update:open': [open: boolean]
}>()

defineSlots<{
  /** The button that opens it. */
  trigger?: () => unknown
  /** More under the description. */
  default?: () => unknown
}>()

const word = useLabels(
  'alert-dialog',
  { confirm: 'Confirm', cancel: 'Cancel', error: 'That did not work. Try again.' },
  props,
)

const isOpen = useControllableState({
  value: () => props.open,
  defaultValue: () => props.defaultOpen,
  onChange: (open) => emit('update:open', open),
})
const isBusy = ref(false)
const hasFailed = ref(false)

checkValues(props, { variant: ['primary', 'danger'] })

watch(isOpen, () => (hasFailed.value = false))

async function confirm(): Promise<void> {
  // The second half of a double click lands on a dialog that is fading out.
  if (!isOpen.value) return
  isBusy.value = true
  hasFailed.value = false
  try {
    if (props.action) await props.action()
  } catch (error) {
    hasFailed.value = true
    return emit('error', error)
  } finally {
    isBusy.value = false
  }
  emit('confirm')
  isOpen.value = false
}

function setOpen(open: boolean): void {
  if (!open && isOpen.value) emit('cancel')
  isOpen.value = open
}
</script>

<template>
  <VibeDialog
    role="alertdialog"
    class="vibe-alert-dialog"
    data-slot="alert-dialog"
    size="sm"
    :title
    :description
    :open="isOpen"
    :dismissible="!isBusy"
    :close-button="false"
    :data-variant="variant"
    @update:open="setOpen"
    @pointer-down-outside.prevent
  >
    <template v-if="$slots.trigger" #trigger><slot name="trigger" /></template>
    <template v-if="$slots.default || hasFailed" #default>
      <slot />
      <p v-if="hasFailed" role="alert" class="text-destructive-subtle-foreground not-first:mt-3">
        {{ word('error') }}
      </p>
    </template>
    <template #footer="{ close }">
      <VibeButton variant="outline" autofocus :disabled="isBusy" @click="close">{{
        word('cancel')
      }}</VibeButton>
      <VibeButton :variant :loading="isBusy" :disabled="confirmDisabled" @click="confirm">{{
        word('confirm')
      }}</VibeButton>
    </template>
  </VibeDialog>
</template>
