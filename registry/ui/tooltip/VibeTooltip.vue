<script setup lang="ts">
import {
  computed,
  onBeforeUnmount,
  onDeactivated,
  shallowRef,
  useAttrs,
  useId,
  useTemplateRef,
  watch,
} from 'vue'
import { VibeFloatingLayer } from '@/components/vibe/floating-layer'
import { AsChild, elementOf } from '@/components/vibe/layer'
import { useControllableState } from '@/composables/use-controllable-state'
import { cn } from '@/lib/cn'
import type { VibeTooltipProps } from './types'
import { tooltipVariants } from './variants'
import { coolDown, isWarm, warmUp } from './warmth'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeTooltipProps>(), {
  side: 'top',
  align: 'center',
  delay: 500,
  open: undefined,
})

const emit = defineEmits<{
  /** It showed or hid. */
  'update:open': [open: boolean]
}>()

const slots = defineSlots<{
  /** The one focusable element that it describes. Attributes go to this element. */
  default?: () => unknown
  /** What it shows, in place of `text`. Nothing in it can be pressed. */
  content?: () => unknown
}>()

const attrs = useAttrs()
const id = useId()
const trigger = useTemplateRef('trigger')
const wasDelayed = shallowRef(false)
let timer: ReturnType<typeof setTimeout> | undefined

const isOpen = useControllableState({
  value: () => props.open,
  defaultValue: () => props.defaultOpen,
  onChange(open) {
    if (open) warmUp(hide)
    else coolDown(hide)
    emit('update:open', open)
  },
})

const isShown = computed(() => isOpen.value && !props.disabled && !!(props.text || slots.content))

function show(isDelayed: boolean): void {
  clearTimeout(timer)
  if (props.disabled || isOpen.value) return
  wasDelayed.value = isDelayed
  isOpen.value = true
}

function hide(): void {
  clearTimeout(timer)
  isOpen.value = false
}

/** A trigger that has been pressed, or has come to lie under a resting pointer, stays quiet. */
let hasPointed = false

function point(event: PointerEvent): void {
  if (hasPointed || event.pointerType === 'touch') return
  hasPointed = true
  if (isWarm() || props.delay === 0) show(false)
  else timer = setTimeout(show, props.delay, true)
}

/** The pointer can cross from the trigger to the bubble, and back. */
function leave({ relatedTarget }: PointerEvent): void {
  const to = relatedTarget as Element | null
  hasPointed = false
  if (!to?.closest(`[id="${id}"]`) && !elementOf(trigger.value)?.contains(to)) hide()
}

function showToKeyboard(event: FocusEvent): void {
  if ((event.target as Element).matches(':focus-visible')) show(false)
}

function hideIfScrolled({ target }: Event): void {
  if ((target as Node).contains(elementOf(trigger.value) ?? null)) hide()
}

watch(isShown, (shown, _previous, onCleanup) => {
  if (!shown) return
  document.addEventListener('scroll', hideIfScrolled, true)
  onCleanup(() => document.removeEventListener('scroll', hideIfScrolled, true))
})

onDeactivated(hide)
onBeforeUnmount(() => {
  clearTimeout(timer)
  coolDown(hide)
})

const state = computed(() => {
  if (!isShown.value) return 'closed'
  return wasDelayed.value ? 'delayed-open' : 'instant-open'
})

/** An attribute that is `undefined` would wipe out the one that the trigger gives itself. */
function triggerAttrs(): Record<string, unknown> {
  const describedBy = [attrs['aria-describedby'], id].filter(Boolean).join(' ')
  return {
    ...(!props.disabled && { 'data-slot': 'tooltip-trigger' }),
    ...attrs,
    ...(isShown.value && { 'aria-describedby': describedBy }),
  }
}
</script>

<template>
  <AsChild
    ref="trigger"
    :class="{ 'vibe-tooltip-trigger': !disabled }"
    :data-state="state"
    v-bind="triggerAttrs()"
    @pointermove="point"
    @pointerleave="leave"
    @pointerdown="hide"
    @click="hide"
    @focus="showToKeyboard"
    @blur="hide"
    ><slot
  /></AsChild>
  <VibeFloatingLayer
    :id
    :open="isShown"
    :trigger="() => elementOf(trigger)"
    :class="cn(tooltipVariants(), contentClass)"
    role="tooltip"
    :aria-label="$slots.content && text"
    data-slot="tooltip"
    :data-state="state"
    :side
    :align
    :side-offset="6"
    passive
    top-layer
    @dismiss="hide"
    @open-auto-focus.prevent
    @focus-outside.prevent
    @pointerleave="leave"
  >
    <slot name="content">{{ text }}</slot>
  </VibeFloatingLayer>
</template>
