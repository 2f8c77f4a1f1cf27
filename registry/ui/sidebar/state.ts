import { computed, getCurrentInstance, inject, ref, shallowReactive } from 'vue'
import type { App, ComputedRef, InjectionKey, Ref, WritableComputedRef } from 'vue'
import { useMediaQuery } from '@/composables/use-media-query'

export interface SidebarState {
  isCollapsed: Ref<boolean>
  isSheetOpen: Ref<boolean>
}

/** What a sidebar tells the parts inside it. */
export interface SidebarContext extends SidebarState {
  showsIconsOnly: Readonly<Ref<boolean>>
  tooltipSide: Readonly<Ref<'left' | 'right'>>
}

export interface Sidebar {
  /** Whether it is collapsed on a wide screen. */
  isCollapsed: WritableComputedRef<boolean>
  /** Whether it is expanded, or on a phone whether its sheet is open. */
  isOpen: WritableComputedRef<boolean>
  isPhone: ComputedRef<boolean>
  toggle: () => void
}

export const sidebarKey: InjectionKey<SidebarContext> = Symbol('sidebar')

/** The same width as the `max-md:` classes, which hide the sidebar before any script runs. */
export const phoneQuery = '(width < 48rem)'

const sidebarsByApp = new WeakMap<App, Map<string, SidebarState>>()

/** The app's sidebars by name. This stands in for a provider; each server request has its own. */
export function useAppSidebars(): Map<string, SidebarState> {
  const app = getCurrentInstance()?.appContext.app
  const sidebars = (app && sidebarsByApp.get(app)) ?? shallowReactive(new Map())
  if (app) sidebarsByApp.set(app, sidebars)
  return sidebars
}

/** Outside a sidebar, a part behaves as it would in an expanded one. */
export function useSidebarContext(): SidebarContext {
  return inject(
    sidebarKey,
    () => ({
      isCollapsed: ref(false),
      isSheetOpen: ref(false),
      showsIconsOnly: ref(false),
      tooltipSide: ref('right' as const),
    }),
    true,
  )
}

/** Reads and drives a sidebar from any component of the app. */
export function useSidebar(name = 'main'): Sidebar {
  const sidebars = useAppSidebars()
  const isPhone = useMediaQuery(phoneQuery)

  function flag(key: keyof SidebarState): WritableComputedRef<boolean> {
    return computed({
      get: () => sidebars.get(name)?.[key].value ?? false,
      set(value) {
        const state = sidebars.get(name)
        if (state) state[key].value = value
      },
    })
  }

  const isCollapsed = flag('isCollapsed')
  const isSheetOpen = flag('isSheetOpen')
  const isOpen = computed({
    get: () => (isPhone.value ? isSheetOpen.value : !isCollapsed.value),
    set(open) {
      if (isPhone.value) isSheetOpen.value = open
      else isCollapsed.value = !open
    },
  })

  return { isCollapsed, isOpen, isPhone, toggle: () => (isOpen.value = !isOpen.value) }
}
