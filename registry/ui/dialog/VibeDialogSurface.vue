<script setup lang="ts">
import { DialogClose, DialogContent } from 'radix-vue'
import { XIcon } from '@/components/vibe/icon'
import { VibeLayer, type OutsideEvent } from '@/components/vibe/layer'
import { cn } from '@/lib/cn'
import { useLabels } from '@/lib/labels'
import { useDialogContext } from './context'
import type { VibeDialogSurfaceProps } from './types'
import { dialogSurfaceVariants } from './variants'
import VibeDialogBackdrop from './VibeDialogBackdrop.vue'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeDialogSurfaceProps>(), {
  dismissible: true,
  closeButton: true,
})

defineSlots<{
  /** The header, body and footer. */
  default?: () => unknown
}>()

const word = useLabels('dialog', { close: 'Close' }, props)
const { hasDescription } = useDialogContext()

/** Browsers honour `autofocus` once a page, so a dialog has to do it each time. */
function focusFirst(event: Event): void {
  const chosen = (event.target as Element).querySelector<HTMLElement>('[autofocus]:not(:disabled)')
  if (!chosen || event.defaultPrevented) return
  event.preventDefault()
  chosen.focus()
}

function guardEscape(event: KeyboardEvent): void {
  if (!props.dismissible) event.preventDefault()
}

/** Only the backdrop closes it: anything else that can be pressed is another library's popup. */
function guardPress(event: OutsideEvent): void {
  const isBackdrop = (event.target as Element).matches('.vibe-dialog-backdrop')
  const { button } = event.detail.originalEvent as PointerEvent
  if (!props.dismissible || !isBackdrop || button !== 0) event.preventDefault()
}
</script>

<template>
  <VibeLayer
    :content="DialogContent"
    :class="cn(dialogSurfaceVariants(), props.class)"
    v-bind="hasDescription ? $attrs : { 'aria-describedby': undefined, ...$attrs }"
    @open-auto-focus="focusFirst"
    @escape-key-down="guardEscape"
    @pointer-down-outside="guardPress"
    @focus-outside.prevent
  >
    <template #backdrop><VibeDialogBackdrop /></template>
    <slot />
    <DialogClose
      v-if="dismissible && closeButton"
      class="vibe-dialog-dismiss absolute end-4 top-5 grid size-8 cursor-pointer place-items-center rounded-button text-muted-foreground hover:bg-accent-subtle hover:text-foreground focus-visible:focus-ring"
      :class="{ 'bg-popover not-focus:sr-only': closeButton === 'hidden' }"
      :aria-label="word('close')"
    >
      <XIcon class="size-4" />
    </DialogClose>
  </VibeLayer>
</template>
