import { ref, type Ref } from 'vue'
import { createContext } from '@/lib/context'

export interface CollapsibleContext {
  isOpen: Ref<boolean>
  isDisabled: Readonly<Ref<boolean>>
  contentId?: string
}

export const collapsibleContext = createContext<CollapsibleContext>('VibeCollapsible')

export function useCollapsibleContext(part: string): CollapsibleContext {
  return collapsibleContext.inject(part) ?? { isOpen: ref(true), isDisabled: ref(false) }
}
