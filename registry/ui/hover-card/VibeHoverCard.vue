<script setup lang="ts">
import { onBeforeUnmount, onDeactivated, useTemplateRef } from 'vue'
import { VibeFloatingLayer } from '@/components/vibe/floating-layer'
import { AsChild, elementOf, tabStopsIn } from '@/components/vibe/layer'
import { floatingSurfaceVariants } from '@/components/vibe/floating-surface'
import { useControllableState } from '@/composables/use-controllable-state'
import { cn } from '@/lib/cn'
import { hasLayerOpenedFrom } from '@/lib/layer-stack'
import type { VibeHoverCardProps } from './types'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeHoverCardProps>(), {
  open: undefined,
  openDelay: 500,
  closeDelay: 200,
  side: 'bottom',
  align: 'center',
})

const emit = defineEmits<{
  /** It showed or hid. */
  'update:open': [open: boolean]
}>()

defineSlots<{
  /** The link that it previews. */
  trigger?: () => unknown
  /** What the card shows. */
  default?: () => unknown
}>()

const trigger = useTemplateRef('trigger')
let card: HTMLElement | undefined
let timer: ReturnType<typeof setTimeout> | undefined

const isOpen = useControllableState({
  value: () => props.open,
  defaultValue: () => props.defaultOpen,
  onChange: (open) => emit('update:open', open),
})

function setOpen(open: boolean): void {
  clearTimeout(timer)
  isOpen.value = open
}

/** The pointer may leave to select the card's text, or to reach a menu or dialog that it opened. */
function isInUse(): boolean {
  const selection = getSelection()
  const isSelected = !selection?.isCollapsed && card?.contains(selection?.anchorNode ?? null)
  return !!card && (!!isSelected || hasLayerOpenedFrom(card))
}

function arrive(event: Event): void {
  if ((event as PointerEvent).pointerType === 'touch') return
  clearTimeout(timer)
  timer = setTimeout(setOpen, props.openDelay, true)
}

function depart(event: Event): void {
  // A press in the card takes focus from the link.
  if (event.type === 'blur' && card?.matches(':hover')) return
  clearTimeout(timer)
  timer = setTimeout(() => isInUse() || setOpen(false), props.closeDelay)
}

/** A press closes what the card has opened first. */
function guardPress(event: Event): void {
  if (card && hasLayerOpenedFrom(card)) event.preventDefault()
}

/** Tab goes on from the link, and never into the card. */
function onOpened(element: HTMLElement): void {
  card = element
  for (const stop of tabStopsIn(element)) stop.tabIndex = -1
}

onDeactivated(() => setOpen(false))
onBeforeUnmount(() => clearTimeout(timer))
</script>

<template>
  <AsChild
    ref="trigger"
    class="vibe-hover-card-trigger"
    data-slot="hover-card-trigger"
    :data-state="isOpen ? 'open' : 'closed'"
    @pointerenter="arrive"
    @pointerleave="depart"
    @focus="arrive"
    @blur="depart"
    ><slot name="trigger"
  /></AsChild>
  <VibeFloatingLayer
    :open="isOpen"
    :trigger="() => elementOf(trigger)"
    :class="cn('vibe-hover-card w-72 p-4', floatingSurfaceVariants(), props.class)"
    data-slot="hover-card"
    :side
    :align
    :side-offset="6"
    passive
    v-bind="$attrs"
    @opened="onOpened"
    @dismiss="setOpen(false)"
    @pointer-down-outside="guardPress"
    @open-auto-focus.prevent
    @focus-outside.prevent
    @pointerenter="arrive"
    @pointerleave="depart"
  >
    <slot />
  </VibeFloatingLayer>
</template>
