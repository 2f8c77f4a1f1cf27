import { ref, shallowRef, type Ref } from 'vue'
import { createContext } from '@/lib/context'

export interface PopoverContext {
  isOpen: Ref<boolean>
  id: string
  /** What the template refs of these two parts hold. */
  trigger: Ref<unknown>
  anchor: Ref<unknown>
}

export const popoverContext = createContext<PopoverContext>('VibePopover')

export function usePopoverContext(part: string): PopoverContext {
  return (
    popoverContext.inject(part) ?? {
      isOpen: ref(false),
      id: '',
      trigger: shallowRef(),
      anchor: shallowRef(),
    }
  )
}
