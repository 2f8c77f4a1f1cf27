<script setup lang="ts">
import { useTemplateRef } from 'vue'
import { XIcon } from '@/components/vibe/icon'
import { elementOf, VibeLayer, type OutsideEvent } from '@/components/vibe/layer'
import { cn } from '@/lib/cn'
import { useLabels } from '@/lib/labels'
import { isDevelopment, warnOf } from '@/lib/warn'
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
const { isOpen, hasDescription, id } = useDialogContext('VibeDialogSurface')
const backdrop = useTemplateRef('backdrop')

/** Browsers honour `autofocus` once a page, so a dialog has to do it each time. */
function focusFirst(event: Event): void {
  const chosen = (event.target as Element).querySelector<HTMLElement>('[autofocus]:not(:disabled)')
  if (!chosen || event.defaultPrevented) return
  event.preventDefault()
  chosen.focus()
}

function checkName(surface: HTMLElement): void {
  if (
    !isDevelopment ||
    surface.hasAttribute('aria-label') ||
    surface.getAttribute('aria-labelledby') !== `${id}-title`
  )
    return
  if (!surface.querySelector(`[id="${id}-title"]`))
    warnOf('A dialog needs a title, or a VibeDialogTitle.')
}

function guardEscape(event: KeyboardEvent): void {
  if (!props.dismissible) event.preventDefault()
}

/** Only the backdrop closes it: anything else that can be pressed is another library's popup. */
function guardPress(event: OutsideEvent): void {
  const isBackdrop = event.target === elementOf(backdrop.value)
  const { button } = event.detail.originalEvent as PointerEvent
  if (!props.dismissible || !isBackdrop || button !== 0) event.preventDefault()
}
</script>

<template>
  <VibeLayer
    :id
    :open="isOpen"
    loop
    role="dialog"
    :class="cn(dialogSurfaceVariants(), props.class)"
    data-slot="dialog-surface"
    :aria-labelledby="`${id}-title`"
    :aria-describedby="hasDescription ? `${id}-description` : undefined"
    v-bind="$attrs"
    @opened="checkName"
    @dismiss="isOpen = false"
    @open-auto-focus="focusFirst"
    @escape-key-down="guardEscape"
    @pointer-down-outside="guardPress"
    @focus-outside.prevent
  >
    <template #backdrop><VibeDialogBackdrop ref="backdrop" /></template>
    <slot />
    <button
      v-if="dismissible && closeButton"
      type="button"
      data-slot="dialog-dismiss"
      class="vibe-dialog-dismiss absolute end-4 top-5 grid size-8 cursor-pointer place-items-center rounded-button text-muted-foreground hover:bg-accent-subtle hover:text-foreground focus-visible:focus-ring"
      :class="{ 'bg-popover not-focus:sr-only': closeButton === 'hidden' }"
      :aria-label="word('close')"
      @click="isOpen = false"
    >
      <XIcon class="size-4" aria-hidden="true" />
    </button>
  </VibeLayer>
</template>
