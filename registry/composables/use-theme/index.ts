import { effectScope, getCurrentInstance, inject, onScopeDispose, provide } from 'vue'
import type { App, InjectionKey, MaybeRefOrGetter } from 'vue'
import { resolvePlatform, tokensByMode } from '@/lib/platform'
import { provideThemeScope, useThemeScope } from '@/lib/theme-scope'
import { firstPaintScript } from './theme-script'
import { createThemeState, pageThemeDefaults, type ThemeState } from './theme-state'
import type { ThemeContext, ThemeModeOptions, ThemeProvider } from './theme-types'
import type { ThemeProviderOptions, ThemeSource } from './theme-types'

export type * from './theme-types'

const themeKey: InjectionKey<ThemeState> = Symbol('theme')

// By app, not by module: on a server every request has an app of its own.
const pageThemes = new WeakMap<App, ThemeState>()

/** Sets the theme and colour mode for the page or, when nested or `scoped`, for a part of it. */
export function useThemeProvider(
  initial?: MaybeRefOrGetter<ThemeSource | undefined>,
  options: ThemeProviderOptions = {},
): ThemeProvider {
  const state = createThemeState(initial, options, inject(themeKey, undefined))
  const outerScope = useThemeScope()
  provide(themeKey, state)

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
  if (app && !state.isScoped) {
    pageThemes.set(app, state)
    onScopeDispose(() => pageThemes.get(app) === state && pageThemes.delete(app))
  }
  return state
}

/** The nearest provider's theme and mode. With no provider, it manages those of the page. */
export function useTheme(): ThemeContext {
  const app = getCurrentInstance()?.appContext.app
  if (!app) throw new Error('useTheme() must be called while a component is being set up.')

  const existing = inject(themeKey, undefined) ?? pageThemes.get(app)
  if (existing) return existing

  // Detached, so that the mode outlives the component that first asked for it.
  const scope = effectScope(true)
  const state = scope.run(() => createThemeState(undefined, {})) as ThemeState
  app.onUnmount(() => scope.stop())
  pageThemes.set(app, state)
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
