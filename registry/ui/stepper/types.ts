import type { HTMLAttributes } from 'vue'
import type { IconSource } from '@/components/vibe/icon'
import type { StepperStyleProps } from './variants'

export interface StepperEntry {
  title: string
  description?: string
  /** Shown in place of its number. */
  icon?: IconSource
  /** It needs the user's attention. */
  error?: boolean
  /** It cannot be chosen, and `next` and `previous` pass over it. */
  disabled?: boolean
}

/** An entry whose text is its `label`, as in every other list. */
export interface StepperItem extends Omit<StepperEntry, 'title'> {
  label: string
}

export interface VibeStepperProps extends StepperStyleProps {
  /** The steps, in order. */
  items: (StepperEntry | StepperItem)[] | null
  /** The current step, counted from 1, for `v-model`. One past the last marks them all done. */
  modelValue?: number
  /** The step that it starts on when there is no `v-model`. */
  defaultValue?: number
  /** Which steps a press can go to. */
  navigation?: 'back' | 'any' | 'none'
  /** The list's name: "Progress" unless set. */
  listLabel?: string
  /** Announced on moving: "Step {step} of {count}: {title}" unless set. */
  statusLabel?: string
  /** Spoken after a finished step: "Done" unless set. */
  completeLabel?: string
  /** Spoken after a step with an error: "Needs attention" unless set. */
  errorLabel?: string
  /** Merged over the stepper's own classes; yours win. */
  class?: HTMLAttributes['class']
}
