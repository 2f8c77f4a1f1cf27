import { ref, shallowRef, type Ref } from 'vue'
import type { MenuStart } from '@/components/vibe/menu'
import { createContext } from '@/lib/context'

export interface DropdownMenuContext {
  isOpen: Ref<boolean>
  start: Ref<MenuStart>
  id: string
  /** What the trigger's template ref holds. */
  trigger: Ref<unknown>
}

export const dropdownMenuContext = createContext<DropdownMenuContext>('VibeDropdownMenu')

export function useDropdownMenuContext(part: string): DropdownMenuContext {
  return (
    dropdownMenuContext.inject(part) ?? {
      isOpen: ref(false),
      start: ref('menu'),
      id: '',
      trigger: shallowRef(),
    }
  )
}
