import type { InjectionKey, Ref } from 'vue'
import { createContext } from '@/lib/context'

export const closeMenuContext = createContext<() => void>(
  'a dropdown menu, context menu or menubar',
)
export const nextMenuContext = createContext<(step: number) => void>('VibeMenubar')
export const menuRadioContext = createContext<Ref<string | undefined>>('VibeMenuRadioGroup')

/** Closes the whole menu. Each kind of menu provides its own way. */
export const closeMenuKey = closeMenuContext.key as InjectionKey<() => void>

/** Tells rows how to close the whole menu and, in a bar, how to go on to the one beside it. */
export function provideMenu(close: () => void, openNext?: (step: number) => void): void {
  closeMenuContext.provide(close)
  nextMenuContext.provide(openNext)
}
