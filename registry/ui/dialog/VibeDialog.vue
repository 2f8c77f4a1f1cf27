<script setup lang="ts">
import { computed, ref, useId } from 'vue'
import { useControllableState } from '@/composables/use-controllable-state'
import { checkModel } from '@/lib/warn'
import { dialogContext } from './context'
import { isShortForm, useWrittenTitle } from './short-form'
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

const slots = defineSlots<{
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

const written = useWrittenTitle(props)
// A title that goes as the dialog closes stays for the exit.
const heading = computed<string | undefined>(
  (last) => props.title ?? (isOpen.value ? undefined : last),
)

dialogContext.provide({ isOpen, hasDescription: ref(false), id: useId() })
checkModel('v-model:open')

function close(): void {
  isOpen.value = false
}

const hasBody = (): boolean => isShortForm(written(), () => slots.default?.({ close }))
</script>

<template>
  <VibeDialogTrigger v-if="$slots.trigger" as-child><slot name="trigger" /></VibeDialogTrigger>
  <component :is="surface ?? VibeDialogContent" v-if="hasBody()" v-bind="$attrs">
    <VibeDialogHeader>
      <VibeDialogTitle>{{ heading }}</VibeDialogTitle>
      <VibeDialogDescription v-if="description">{{ description }}</VibeDialogDescription>
    </VibeDialogHeader>
    <VibeDialogBody v-if="$slots.default"><slot :close /></VibeDialogBody>
    <VibeDialogFooter v-if="$slots.footer"><slot name="footer" :close /></VibeDialogFooter>
  </component>
  <slot v-else :close />
</template>
