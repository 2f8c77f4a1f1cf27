import type { ComputedRef } from 'vue'
import type { OptionValue } from '@/components/vibe/control-value'
import { createContext } from '@/lib/context'
import type { FormControl } from '@/lib/form-control'

export interface CheckboxGroupContext {
  has: (value: OptionValue) => boolean
  toggle: (value: OptionValue) => void
  native: FormControl<unknown>['native']
  isReadonly: ComputedRef<boolean>
}

export const checkboxGroupContext = createContext<CheckboxGroupContext>('VibeCheckboxGroup')
