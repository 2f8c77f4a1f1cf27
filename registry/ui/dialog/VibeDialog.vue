<script setup lang="ts">
import { DialogRoot } from 'radix-vue'
import { provide, ref } from 'vue'
import { useControllableState } from '@/composables/use-controllable-state'
import { dialogKey } from './context'
import type { VibeDialogProps } from './types'
import VibeDialogBody from './VibeDialogBody.vue'
import VibeDialogContent from './VibeDialogContent.vue'
import VibeDialogDescription from './VibeDialogDescription.vue'
import VibeDialogFooter from './VibeDialogFooter.vue'
import VibeDialogHeader from './VibeDialogHeader.vue'
import VibeDialogTitle from './VibeDialogTitle.vue'
import VibeDialogTrigger from './VibeDialogTrigger.vue'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeDialogProps>(), { open: undefined })

const emit = defineEmits<{
  /** It opened or closed. */
  'update:open': [open: boolean]
}>()

defineSlots<{
  /** The button that opens it. */
  trigger?: () => unknown
  /** The body if there is a `title`, else the parts. */
  default?: (props: { close: () => void }) => unknown
  /** The buttons under the body. */
  footer?: (props: { close: () => void }) => unknown
}>()

const isOpen = useControllableState({
  value: () => props.open,
  defaultValue: () => props.defaultOpen,
  onChange: (open) => emit('update:open', open),
})

provide(dialogKey, { isOpen, hasDescription: ref(false) })

function close(): void {
  isOpen.value = false
}
</script>

<template>
  <!-- The backdrop blocks the page, so that it is done alike on both primitive libraries. -->
  <DialogRoot v-model:open="isOpen" :modal="false">
    <VibeDialogTrigger v-if="$slots.trigger" as-child><slot name="trigger" /></VibeDialogTrigger>
    <component :is="surface ?? VibeDialogContent" v-if="title !== undefined" v-bind="$attrs">
      <VibeDialogHeader>
        <VibeDialogTitle>{{ title }}</VibeDialogTitle>
        <VibeDialogDescription v-if="description">{{ description }}</VibeDialogDescription>
      </VibeDialogHeader>
      <VibeDialogBody v-if="$slots.default"><slot :close /></VibeDialogBody>
      <VibeDialogFooter v-if="$slots.footer"><slot name="footer" :close /></VibeDialogFooter>
    </component>
    <slot v-else :close />
  </DialogRoot>
</template>
