import type { HTMLAttributes } from 'vue'
import type { IconSource } from '@/components/vibe/icon'
import type { RatingStyleProps } from './variants'

export interface VibeRatingProps extends RatingStyleProps {
  /** The score, or `null` for none. */
  modelValue?: number | null
  /** The starting value without `v-model`, and what a form's reset goes back to. */
  defaultValue?: number | null
  /** How many stars there are. */
  max?: number
  /** Only show the score, which may then have a fraction. With a name, it takes focus and is submitted. */
  readonly?: boolean
  /** Let a second press on the chosen star, or Delete, clear the score. */
  clearable?: boolean
  /** The shape, in place of a star. */
  icon?: IconSource
  /** The name that the value is submitted under. */
  name?: string
  /** Block the form until there is a value. */
  required?: boolean
  /** Take the control out of use and out of the submitted data. */
  disabled?: boolean
  /** Show and announce the value as wrong. A field with an error sets this. */
  invalid?: boolean
  /** The name of a score: "{value} out of {max}" unless set. */
  scoreLabel?: string
  /** Merged over the component's own classes; yours win. */
  class?: HTMLAttributes['class']
}
