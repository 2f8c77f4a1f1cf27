import { ref, type Ref } from 'vue'
import { createContext } from '@/lib/context'

export interface NavigationMenuContext {
  /** The label of the open panel, or an empty string. */
  openLabel: Ref<string>
  options: { hover: boolean; delay: number }
}

export const navigationMenuContext = createContext<NavigationMenuContext>('VibeNavigationMenu')

/** Tells a link that it is in a panel, not in the bar. */
export const inPanelContext = createContext<boolean>('VibeNavigationMenuItem')

/** Outside a bar, an item keeps its own state. */
export function useNavigationMenuContext(): NavigationMenuContext {
  return (
    navigationMenuContext.inject() ?? { openLabel: ref(''), options: { hover: false, delay: 0 } }
  )
}
