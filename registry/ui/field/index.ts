import {
  ControlSizes,
  controlButtonVariants,
  controlTextVariants,
  controlVariants,
} from '@/components/vibe/control'
import type { ControlSize } from '@/components/vibe/control'
import { groupRuns, toggleInList, toOptions, VibeFieldValue } from '@/components/vibe/control-value'
import type {
  ChoiceOption,
  ChoiceOptions,
  OptionValue,
  VibeFieldValueProps,
} from '@/components/vibe/control-value'

export { default as VibeField } from './VibeField.vue'
export { default as VibeFieldChips } from './VibeFieldChips.vue'
export { default as VibeFieldChoice } from './VibeFieldChoice.vue'
export { default as VibeFieldError } from './VibeFieldError.vue'
export { default as VibeFieldFrame } from './VibeFieldFrame.vue'
export { default as VibeFieldset } from './VibeFieldset.vue'
export * from './checkable'
export * from './radios'
export type * from './types'
export * from './variants'

// Items of their own, so that a control can have them without the rest of a field.
export { ControlSizes, controlButtonVariants, controlTextVariants, controlVariants }
export { groupRuns, toggleInList, toOptions, VibeFieldValue }
export type { ChoiceOption, ChoiceOptions, ControlSize, OptionValue, VibeFieldValueProps }
