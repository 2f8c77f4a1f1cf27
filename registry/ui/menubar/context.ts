import type { Ref } from 'vue'
import { createContext } from '@/lib/context'

export interface MenubarContext {
  /** The value of the open menu, or an empty string. */
  openMenu: Ref<string>
  /** The ids of the enabled menus. The first is the bar's one tab stop. */
  stops: string[]
}

export const menubarContext = createContext<MenubarContext>('VibeMenubar')
