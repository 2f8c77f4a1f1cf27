<script setup lang="ts" generic="Model extends number | number[] = number">
import { computed, nextTick, useTemplateRef } from 'vue'
import type { StyleValue } from 'vue'
import { useSliderDrag } from '@/composables/use-slider-drag'
import { cn } from '@/lib/cn'
import { addSteps, roundToStep } from '@/lib/decimal-steps'
import { useFormControl } from '@/lib/form-control'
import { useLabels } from '@/lib/labels'
import { useLocale } from '@/lib/locale'
import { checkValues } from '@/lib/warn'
import type { VibeSliderProps } from './types'
import {
  sliderBarVariants,
  SliderOrientations,
  sliderThumbVariants,
  sliderTrackVariants,
  sliderVariants,
} from './variants'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeSliderProps<Model>>(), {
  min: 0,
  max: 100,
  step: 1,
  minGap: 0,
  orientation: 'horizontal',
})

const emit = defineEmits<{
  /** A thumb moved. */
  'update:modelValue': [value: Model]
  /** A drag ended, or a key moved a thumb. */
  'commit': [value: Model]
}>()

checkValues(props, { orientation: SliderOrientations })

const word = useLabels(
  'slider',
  { minimum: 'Minimum', maximum: 'Maximum', thumb: 'Value {number}' },
  props,
)
const language = useLocale(() => props.locale)
const formatter = computed(() => new Intl.NumberFormat(language.value, props.formatOptions))

const track = useTemplateRef<HTMLElement>('track')
const { value, attrs, native, labelId, leave, focus } = useFormControl<number | number[]>({
  props,
  emit: (event, next) => emit(event, next as Model),
  element: track,
  empty: props.min,
})

const values = computed(() => [value.value].flat())
const isRange = computed(() => values.value.length > 1)
const vertical = computed(() => props.orientation === 'vertical')

const clamp = (number: number, low: number, high: number): number =>
  Math.min(Math.max(number, low), high)
const percentOf = (number = props.min): number =>
  clamp(((number - props.min) / (props.max - props.min)) * 100 || 0, 0, 100)
const numberAt = (position: number): number => props.min + position * (props.max - props.min)

/** Where something sits along the track, from one percentage to another. */
function along(start: number, end?: number): StyleValue {
  const rest = end === undefined ? undefined : `${100 - end}%`
  return vertical.value
    ? { bottom: `${start}%`, top: rest }
    : { insetInlineStart: `${start}%`, insetInlineEnd: rest }
}

function moveThumb(index: number, to: number): void {
  const { min, max, step, minGap } = props
  const stepped = Math.min(roundToStep(to, step, min), roundToStep(max, step, min, Math.floor))
  const low = addSteps(values.value[index - 1] ?? -Infinity, 1, minGap)
  const high = addSteps(values.value[index + 1] ?? Infinity, -1, minGap)
  const next = clamp(clamp(stepped, low, high), min, max)
  if (next === values.value[index]) return
  value.value = Array.isArray(value.value)
    ? values.value.map((each, at) => (at === index ? next : each))
    : next
}

async function commit(): Promise<void> {
  await nextTick()
  emit('commit', value.value as Model)
}

async function onInput(event: Event, index: number): Promise<void> {
  const input = event.target as HTMLInputElement
  if (!props.readonly) {
    moveThumb(index, input.valueAsNumber)
    await commit()
  }
  // A native range ignores `readonly`, and the other thumb or the owner may have held this one back.
  input.value = String(values.value[index])
}

/** The thumbs that a drag may move: several, while they lie on top of each other. */
let grabbed: number[] = []

const { isDragging } = useSliderDrag(track, {
  orientation: () => props.orientation,
  disabled: () => native.value.disabled || props.readonly,
  onStart(position) {
    const distances = values.value.map((each) => Math.abs(each - numberAt(position)))
    grabbed = [...distances.keys()].filter((index) => distances[index] === Math.min(...distances))
  },
  onMove(position) {
    const to = numberAt(position)
    const from = values.value[grabbed[0] ?? 0] ?? to
    const [index = 0] = grabbed.slice(to > from ? -1 : 0)
    if (Math.abs(to - from) >= props.step / 2) grabbed = [index]
    track.value?.querySelectorAll('input')[index]?.focus({ preventScroll: true })
    moveThumb(index, to)
  },
  onEnd: commit,
})

function thumbAttrs(index: number): Record<string, unknown> {
  if (!isRange.value) return attrs.value
  const isPair = values.value.length === 2
  const name = isPair
    ? word(index === 0 ? 'minimum' : 'maximum')
    : word('thumb', { number: index + 1 })
  return { 'aria-label': name, 'aria-invalid': attrs.value['aria-invalid'] }
}

defineExpose({ focus })
</script>

<template>
  <div
    :class="cn(sliderVariants({ vertical, readonly }), props.class)"
    data-slot="slider"
    :data-orientation="orientation"
    :data-dragging="isDragging || undefined"
    v-bind="isRange ? { 'role': 'group', 'aria-labelledby': labelId, ...attrs } : {}"
    @focusout="leave"
  >
    <div
      ref="track"
      class="vibe-slider-track"
      :class="sliderTrackVariants({ vertical })"
      data-slot="slider-track"
    >
      <span :class="sliderBarVariants({ vertical, filled: false })" />
      <span
        class="vibe-slider-range"
        :class="sliderBarVariants({ vertical, filled: true })"
        data-slot="slider-range"
        :style="along(isRange ? percentOf(values[0]) : 0, percentOf(values.slice(-1)[0]))"
      />
      <span
        v-for="(each, index) in values"
        :key="index"
        class="vibe-slider-thumb"
        :class="sliderThumbVariants({ vertical })"
        data-slot="slider-thumb"
        :style="along(percentOf(each))"
      >
        <!-- A native input gives the keys, the form, and the swipes of a touch screen reader. -->
        <input
          type="range"
          :min
          :max
          :step
          :value="each"
          :name="native.name"
          :form="native.form"
          :disabled="native.disabled"
          :aria-readonly="readonly || undefined"
          :aria-orientation="orientation"
          :aria-valuetext="formatOptions && formatter.format(each)"
          class="pointer-events-none absolute inset-0 size-full opacity-0"
          v-bind="thumbAttrs(index)"
          @input="onInput($event, index)"
        />
      </span>
    </div>
  </div>
</template>
