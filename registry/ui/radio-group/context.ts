import type { InjectionKey } from 'vue'
import type { OptionValue } from '@/components/vibe/field'
import type { FormControl } from '@/lib/form-control'

export interface RadioGroupContext {
  has: (value: OptionValue) => boolean
  choose: (value: OptionValue) => void
  native: FormControl<unknown>['native']
}

export const radioGroupKey: InjectionKey<RadioGroupContext> = Symbol('radio group')
