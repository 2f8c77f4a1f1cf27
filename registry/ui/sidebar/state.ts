import { computed, getCurrentInstance, ref, shallowReactive } from 'vue'
import { onActivated, onBeforeUnmount, onDeactivated } from 'vue'
import type { App, ComputedRef, Ref, WritableComputedRef } from 'vue'
import { useMediaQuery } from '@/composables/use-media-query'
import { createContext } from '@/lib/context'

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

export const sidebarContext = createContext<SidebarContext>('VibeSidebar')

/** The same width as the `max-md:` classes, which hide the sidebar before any script runs. */
export const phoneQuery = '(width < 48rem)'

const sidebarsByApp = new WeakMap<App, Map<string, SidebarState>>()

/** For a Vapor component, which cannot tell what app it is in. It stays empty on a server. */
const pageSidebars = shallowReactive(new Map<string, SidebarState>())

/** The app's sidebars by name. This stands in for a provider; each server request has its own. */
function useAppSidebars(): Map<string, SidebarState> {
  const app = getCurrentInstance()?.appContext.app
  if (!app) return pageSidebars
  const sidebars = sidebarsByApp.get(app) ?? shallowReactive(new Map())
  sidebarsByApp.set(app, sidebars)
  return sidebars
}

/** Lets `useSidebar(name)` find a sidebar for as long as it is on the page. */
export function registerSidebar(name: string, state: SidebarState): void {
  const lists = [useAppSidebars(), ...(typeof document === 'undefined' ? [] : [pageSidebars])]

  function enter(): void {
    for (const list of lists) list.set(name, state)
  }
  function leave(): void {
    // The next page's sidebar may already have taken the name.
    for (const list of lists) if (list.get(name) === state) list.delete(name)
  }

  enter()
  onActivated(enter)
  onDeactivated(leave)
  onBeforeUnmount(leave)
}

/** Outside a sidebar, a part behaves as it would in an expanded one. */
export function useSidebarContext(): SidebarContext {
  return (
    sidebarContext.inject() ?? {
      isCollapsed: ref(false),
      isSheetOpen: ref(false),
      showsIconsOnly: ref(false),
      tooltipSide: ref('right' as const),
    }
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
