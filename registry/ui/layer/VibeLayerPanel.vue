<script setup lang="ts">
import { nextTick, shallowRef, watch, type VNode } from 'vue'
import { focusedElement, layerAround, listenForDismissal, usePresence } from '@/lib/layer-stack'
import { loopTab, tabStopsIn } from './tab-stops'
import type { OutsideEvent, VibeLayerPanelProps } from './types'

const props = defineProps<VibeLayerPanelProps>()

const emit = defineEmits<{
  /** It asks to be closed. */
  dismiss: []
  /** Escape was pressed while it was on top. Cancel the event to stay open. */
  escapeKeyDown: [event: KeyboardEvent]
  /** Something outside was pressed. Cancel the event to stay open. */
  pointerDownOutside: [event: OutsideEvent]
  /** Something outside took focus. Cancel the event to stay open. */
  focusOutside: [event: OutsideEvent]
  /** Either of those. */
  interactOutside: [event: OutsideEvent]
  /** It is about to focus its first control. Cancel the event to place focus yourself. */
  openAutoFocus: [event: Event]
  /** It has left the page. Focus goes back to its opener, unless you move it now. */
  closeAutoFocus: [event: Event]
}>()

defineSlots<{
  /** What the panel holds. */
  default?: () => unknown
}>()

const panel = shallowRef<HTMLElement>()
const isPresent = usePresence(() => props.open, panel)

/** Hands `listener` an event whose target is `target`, and says whether it went uncancelled. */
function ask(
  target: EventTarget,
  listener: (event: OutsideEvent) => void,
  originalEvent?: Event,
): boolean {
  target.addEventListener('layer', (event) => listener(event as OutsideEvent), { once: true })
  return target.dispatchEvent(
    new CustomEvent('layer', { cancelable: true, detail: { originalEvent } }),
  )
}

function onEscape(event: KeyboardEvent): void {
  emit('escapeKeyDown', event)
  if (!event.defaultPrevented) emit('dismiss')
}

function onOutside(cause: Event, target: EventTarget): void {
  // The trigger may have been swapped for another since the panel opened.
  if (props.trigger?.()?.contains(target as Node)) return

  function tell(event: OutsideEvent): void {
    if (cause.type === 'focusin') emit('focusOutside', event)
    else emit('pointerDownOutside', event)
    emit('interactOutside', event)
  }
  if (ask(target, tell, cause)) emit('dismiss')
}

async function takeFocus(element: HTMLElement): Promise<void> {
  // Content that measures itself may add a tab stop.
  await nextTick()
  if (!props.open || !ask(element, (event) => emit('openAutoFocus', event))) return
  if (element.contains(focusedElement())) return
  const control = tabStopsIn(element).find(({ localName }) => localName !== 'a')
  // Long text before the first control is read from its top.
  const { top, height } = element.getBoundingClientRect()
  const isInSight =
    control && control.getBoundingClientRect().top - top <= Math.min(height, innerHeight)
  const first = isInSight ? control : element
  first.focus({ preventScroll: true })
  if (first instanceof HTMLInputElement) first.select()
}

watch(
  () => props.open && panel.value,
  (element, _previous, onCleanup) => {
    const layer = element && layerAround(element)
    if (!element || !layer) return
    const inside = [element, props.trigger?.() ?? element]
    onCleanup(listenForDismissal(layer, { inside, onEscape, onOutside }))
    void takeFocus(element)
  },
  { flush: 'post' },
)

/** A second click, or an Enter just after Escape, must not act on a panel that is fading out. */
function ignoreIfClosing(event: UIEvent): void {
  const isByUser = event.type === 'keydown' || event.detail > 0
  if (props.open || !isByUser) return
  event.preventDefault()
  event.stopImmediatePropagation()
}

function arrive({ el }: VNode): void {
  panel.value = el as HTMLElement
}

function depart({ el }: VNode): void {
  panel.value = undefined
  ask(el as HTMLElement, (event) => emit('closeAutoFocus', event))
}
</script>

<template>
  <div
    v-if="isPresent"
    class="vibe-layer-panel"
    tabindex="-1"
    data-slot="layer-panel"
    data-dismissable-layer
    :data-state="open ? 'open' : 'closed'"
    @click.capture="ignoreIfClosing"
    @keydown.enter.space.capture="ignoreIfClosing"
    @keydown.tab="loop && loopTab($event)"
    @vue:mounted="arrive"
    @vue:unmounted="depart"
  >
    <slot />
  </div>
</template>
