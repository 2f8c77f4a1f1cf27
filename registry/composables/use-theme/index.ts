import { effectScope, getCurrentInstance, hasInjectionContext, watch } from 'vue'
import type { MaybeRefOrGetter } from 'vue'
import { useOnPage } from '@/composables/use-on-page'
import { createContext } from '@/lib/context'
import { resolvePlatform, tokensByMode } from '@/lib/platform'
import { provideThemeScope, useThemeScope } from '@/lib/theme-scope'
import { firstPaintScript } from './theme-script'
import { createThemeState, pageThemeDefaults, type ThemeState } from './theme-state'
import type { ThemeContext, ThemeModeOptions, ThemeProvider } from './theme-types'
import type { ThemeProviderOptions, ThemeSource } from './theme-types'

export type * from './theme-types'

const themeContext = createContext<ThemeState>('VibeThemeProvider')

// By app, not by module: on a server every request has an app of its own.
const pageThemes = new WeakMap<object, ThemeState>()

/** Sets the theme and colour mode for the page or, when nested or `scoped`, for a part of it. */
export function useThemeProvider(
  initial?: MaybeRefOrGetter<ThemeSource | undefined>,
  options: ThemeProviderOptions = {},
): ThemeProvider {
  const isOnPage = useOnPage()
  const state = createThemeState(initial, options, themeContext.inject(), isOnPage)
  const outerScope = useThemeScope()
  themeContext.provide(state)

  provideThemeScope(() => {
    const { light, dark } = state.tokens.value
    // An outer provider in the other mode may pass down tokens that this mode does not have.
    const stale = Object.keys(state.isDark.value ? light : dark)
      .map((name) => `--${name}`)
      .filter((name) => outerScope.value.style?.[name])
    const cleared = Object.fromEntries(stale.map((name) => [name, '']))
    return { ...state.attrs.value, style: { ...cleared, ...state.attrs.value.style } }
  })

  const app = getCurrentInstance()?.appContext.app
  watch(
    isOnPage,
    (isShown, _, onCleanup) => {
      if (!app || state.isScoped || !isShown) return
      pageThemes.set(app, state)
      onCleanup(() => pageThemes.get(app) === state && pageThemes.delete(app))
    },
    { immediate: true, flush: 'sync' },
  )
  return state
}

/** The nearest provider's theme and mode. With no provider, it manages those of the page. */
export function useTheme(): ThemeContext {
  const app = getCurrentInstance()?.appContext.app
  if (!hasInjectionContext())
    throw new Error('useTheme() must be called while a component is being set up.')

  // A Vapor component cannot tell what app it is in, so those on a page share one state.
  const owner = app ?? document
  const existing = themeContext.inject() ?? pageThemes.get(owner)
  if (existing) return existing

  // Detached, so that the mode outlives the component that first asked for it.
  const scope = effectScope(true)
  const state = scope.run(() => createThemeState(undefined, {})) as ThemeState
  app?.onUnmount(() => scope.stop())
  pageThemes.set(owner, state)
  return state
}

/** Inline script for `<head>` that sets the mode before the first paint. */
export function themeScript(
  theme?: ThemeSource,
  options: Pick<ThemeModeOptions, 'defaultMode' | 'storageKey'> = {},
): string {
  const { defaultMode = pageThemeDefaults.defaultMode } = options
  const { storageKey = pageThemeDefaults.storageKey } = options
  return firstPaintScript(defaultMode, storageKey, tokensByMode(resolvePlatform(theme) ?? {}))
}
