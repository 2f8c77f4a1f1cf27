import { ref, type Ref } from 'vue'
import { createContext } from '@/lib/context'
import type { VibeTabsProps } from './types'

export interface TabsContext {
  options: Required<Pick<VibeTabsProps, 'variant' | 'orientation' | 'panels' | 'activation'>>
  selected: Ref<string | undefined>
  /** The values of the tabs that can be chosen. Each tab enters itself. */
  enabled: Set<string>
  id: string
}

export const tabsContext = createContext<TabsContext>('VibeTabs')

export function useTabsContext(part: string): TabsContext {
  const context = tabsContext.inject(part)
  if (context) return context

  return {
    options: { variant: 'line', orientation: 'horizontal', panels: 'lazy', activation: 'manual' },
    selected: ref(),
    enabled: new Set(),
    id: part,
  }
}

/** A value may hold spaces, which would split an id in two. */
export function tabIds(id: string, value: string): { tab: string; panel: string } {
  const name = encodeURIComponent(value)
  return { tab: `${id}-tab-${name}`, panel: `${id}-panel-${name}` }
}
