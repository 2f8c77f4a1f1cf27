import type { ComputedRef, InjectionKey } from 'vue'
import type { OptionValue } from '@/components/vibe/field'
import type { ToggleStyleProps } from '@/components/vibe/toggle'

export interface ToggleGroupContext {
  has: (value: OptionValue) => boolean
  toggle: (value: OptionValue) => void
  isDisabled: ComputedRef<boolean>
  look: ToggleStyleProps
}

export const toggleGroupKey: InjectionKey<ToggleGroupContext> = Symbol('toggle group')
