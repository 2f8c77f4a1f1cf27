import type { ComputedRef } from 'vue'
import type { OptionValue } from '@/components/vibe/control-value'
import { createContext } from '@/lib/context'
import type { FormControl } from '@/lib/form-control'

export interface RadioGroupContext {
  has: (value: OptionValue) => boolean
  choose: (value: OptionValue) => void
  native: FormControl<unknown>['native']
  isReadonly: ComputedRef<boolean>
}

export const radioGroupContext = createContext<RadioGroupContext>('VibeRadioGroup')
