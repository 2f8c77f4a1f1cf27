import { inject, ref, type InjectionKey, type Ref } from 'vue'

export interface NavigationMenuContext {
  /** The label of the open panel, or an empty string. */
  openLabel: Ref<string>
  options: { hover: boolean; delay: number }
}

export const navigationMenuKey: InjectionKey<NavigationMenuContext> = Symbol('navigation menu')

/** Tells a link that it is in a panel, not in the bar. */
export const inPanelKey: InjectionKey<boolean> = Symbol('navigation menu panel')

/** Outside a bar, an item keeps its own state. */
export function useNavigationMenuContext(): NavigationMenuContext {
  return inject(
    navigationMenuKey,
    () => ({ openLabel: ref(''), options: { hover: false, delay: 0 } }),
    true,
  )
}
