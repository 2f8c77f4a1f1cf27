<script setup lang="ts">
import { computed } from 'vue'
import { CheckIcon, resolveIcon, TriangleAlertIcon } from '@/components/vibe/icon'
import { useControllableState } from '@/composables/use-controllable-state'
import { cn } from '@/lib/cn'
import { useLabels } from '@/lib/labels'
import { checkModel, checkValues } from '@/lib/warn'
import type { StepperEntry, StepperItem, VibeStepperProps } from './types'
import { stepBodyVariants, stepMarkerVariants, stepVariants, type StepState } from './variants'

const props = withDefaults(defineProps<VibeStepperProps>(), {
  defaultValue: 1,
  orientation: 'horizontal',
  navigation: 'back',
})

const emit = defineEmits<{
  /** Another step was chosen. */
  'update:modelValue': [step: number]
}>()

defineSlots<{
  /** The current step's content and buttons, under the list. */
  default?: (props: {
    step: number
    isFirst: boolean
    isLast: boolean
    next: () => void
    previous: () => void
  }) => unknown
}>()

checkValues(props, { orientation: ['horizontal', 'vertical'], navigation: ['back', 'any', 'none'] })
checkModel()

const word = useLabels(
  'stepper',
  {
    list: 'Progress',
    status: 'Step {step} of {count}: {title}',
    complete: 'Done',
    error: 'Needs attention',
  },
  props,
)

const current = useControllableState({
  value: () => props.modelValue,
  defaultValue: () => props.defaultValue,
  onChange: (step) => emit('update:modelValue', step),
})

function stateOf(item: StepperEntry | StepperItem, step: number): StepState {
  if (item.error) return 'error'
  if (step === current.value) return 'current'
  return step < current.value && !item.disabled ? 'complete' : 'upcoming'
}

const steps = computed(() =>
  (props.items ?? []).map((item, index) => {
    const number = index + 1
    const state = stateOf(item, number)
    const icon =
      state === 'error' ? TriangleAlertIcon : state === 'complete' ? CheckIcon : item.icon
    const isReachable = !item.disabled && (props.navigation === 'any' || number <= current.value)
    const title = 'title' in item ? item.title : item.label
    return { ...item, title, number, state, icon, isReachable }
  }),
)

const enabled = computed(() =>
  steps.value.filter((step) => !step.disabled).map((step) => step.number),
)
const before = computed(() => enabled.value.filter((step) => step < current.value).pop())
const after = computed(() => enabled.value.find((step) => step > current.value))

const status = computed(() => {
  const title = steps.value[current.value - 1]?.title
  return title
    ? word('status', { step: current.value, count: steps.value.length, title })
    : word('complete')
})

function goTo(step: number | undefined): void {
  if (step !== undefined) current.value = step
}
</script>

<template>
  <div
    :class="cn('vibe-stepper @container grid w-full gap-6 text-control', props.class)"
    data-slot="stepper"
    :data-orientation="orientation"
  >
    <ol class="flex" :class="{ 'flex-col': orientation === 'vertical' }" :aria-label="word('list')">
      <li
        v-for="step in steps"
        :key="step.number"
        :class="stepVariants({ orientation })"
        data-slot="step"
        :data-state="step.state"
        :data-passed="step.number < current || undefined"
      >
        <component
          :is="navigation === 'none' ? 'div' : 'button'"
          :class="stepBodyVariants({ orientation })"
          :aria-current="step.number === current ? 'step' : undefined"
          v-bind="
            navigation === 'none'
              ? {}
              : { type: 'button', disabled: !step.isReachable, onClick: () => goTo(step.number) }
          "
        >
          <span
            class="vibe-step-marker"
            :class="stepMarkerVariants({ state: step.state })"
            aria-hidden="true"
            data-slot="step-marker"
          >
            <component :is="resolveIcon(step.icon)" v-if="step.icon" />
            <template v-else>{{ step.number }}</template>
          </span>
          <span class="grid max-w-full">
            <span
              class="min-w-0 font-medium wrap-break-word"
              :class="{ 'text-muted-foreground': step.state === 'upcoming' }"
              >{{ step.title }}</span
            >
            <span
              v-if="step.description"
              class="text-xs text-muted-foreground"
              :class="{ '@max-sm:sr-only': orientation === 'horizontal' }"
              >{{ step.description }}</span
            >
            <span v-if="step.state === 'complete' || step.state === 'error'" class="sr-only">{{
              word(step.state)
            }}</span>
          </span>
        </component>
      </li>
    </ol>
    <p class="sr-only" role="status">{{ status }}</p>
    <slot
      :step="current"
      :is-first="!before"
      :is-last="!after"
      :next="() => goTo(after)"
      :previous="() => goTo(before)"
    />
  </div>
</template>
