import type { InjectionKey } from 'vue'
import type { OptionValue } from '@/components/vibe/field'
import type { FormControl } from '@/lib/form-control'

export interface CheckboxGroupContext {
  has: (value: OptionValue) => boolean
  toggle: (value: OptionValue) => void
  native: FormControl<unknown>['native']
}

export const checkboxGroupKey: InjectionKey<CheckboxGroupContext> = Symbol('checkbox group')
