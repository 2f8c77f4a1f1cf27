import type { ComputedRef } from 'vue'
import type { OptionValue } from '@/components/vibe/control-value'
import type { ToggleStyleProps } from '@/components/vibe/toggle'
import { createContext } from '@/lib/context'

export interface ToggleGroupContext {
  has: (value: OptionValue) => boolean
  toggle: (value: OptionValue) => void
  isDisabled: ComputedRef<boolean>
  look: ToggleStyleProps & { readonly?: boolean }
}

export const toggleGroupContext = createContext<ToggleGroupContext>('VibeToggleGroup')
