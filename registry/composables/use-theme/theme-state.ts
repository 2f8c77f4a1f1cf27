import { computed, getCurrentInstance, onMounted, shallowRef, toValue, watch } from 'vue'
import { watchEffect, type ComputedRef, type MaybeRefOrGetter } from 'vue'
import { resolvePlatform, tokensByMode } from '@/lib/platform'
import { useThemeModeState } from './theme-mode'
import { firstPaintScript } from './theme-script'
import { scopedThemeStyle, tokenVariables, type ModeTokens } from './theme-style'
import type {
  ThemeModeOptions,
  ThemeProvider,
  ThemeProviderOptions,
  ThemeSource,
} from './theme-types'

export interface ThemeState extends ThemeProvider {
  /** This provider's tokens over those of the providers around it. */
  tokens: ComputedRef<ModeTokens>
}

/** With no default mode, the page keeps the one that the app gives it until the user picks one. */
export const pageThemeDefaults: Pick<ThemeModeOptions, 'defaultMode' | 'storageKey'> = {
  defaultMode: 'system',
  storageKey: 'vibe-mode',
}

/** Gives `<html>` the mode and tokens, and returns what takes the tokens off again. */
function themePage(tokens: ModeTokens, isDark: boolean, setsMode: boolean): () => void {
  const { classList, style } = document.documentElement
  const variables = Object.entries(tokenVariables(isDark ? tokens.dark : tokens.light))
  if (setsMode) {
    classList.toggle('dark', isDark)
    classList.toggle('light', !isDark)
  }
  for (const [name, value] of variables) style.setProperty(name, value)
  return () => {
    for (const [name] of variables) style.removeProperty(name)
  }
}

export function createThemeState(
  initial: MaybeRefOrGetter<ThemeSource | undefined>,
  options: ThemeProviderOptions,
  outer?: ThemeState,
  isOnPage: MaybeRefOrGetter<boolean> = true,
): ThemeState {
  const isScoped = Boolean(options.scoped || outer)
  const defaults = isScoped ? undefined : pageThemeDefaults
  const { defaultMode = defaults?.defaultMode, storageKey = defaults?.storageKey } = options

  // A component has an element during setup only when it hydrates, and must then match the server.
  const isHydrating = Boolean(getCurrentInstance()?.vnode.el)
  const isLive = shallowRef(typeof document !== 'undefined' && !isHydrating)
  if (isHydrating) onMounted(() => (isLive.value = true))

  const modeOptions = { ...options, defaultMode, storageKey }
  const { mode, isDark, own } = useThemeModeState(modeOptions, outer, isLive)

  const source = shallowRef(toValue(initial))
  watch(
    () => toValue(initial),
    (next) => (source.value = next),
  )
  const ownTheme = computed(() => resolvePlatform(source.value))
  const tokens = computed((): ModeTokens => {
    const { light, dark } = tokensByMode(ownTheme.value ?? {})
    const around = outer?.tokens.value
    return { light: { ...around?.light, ...light }, dark: { ...around?.dark, ...dark } }
  })

  let undo: (() => void) | undefined
  function releasePage(): void {
    undo?.()
    undo = undefined
  }

  watchEffect(
    (onCleanup) => {
      if (isScoped || !isLive.value || !toValue(isOnPage)) return
      undo = themePage(tokens.value, isDark.value, !!own.value)
      onCleanup(releasePage)
    },
    { flush: 'post' },
  )
  // At once, or it would take off the tokens that the next page has just put on.
  watch(() => toValue(isOnPage), releasePage, { flush: 'sync' })

  return {
    theme: computed(() => ownTheme.value ?? outer?.theme.value ?? {}),
    setTheme(next) {
      source.value = next
      options.onThemeChange?.(next)
    },
    mode,
    isDark,
    toggleTheme() {
      mode.value = isDark.value ? 'light' : 'dark'
    },
    isScoped,
    tokens,
    attrs: computed(() => ({
      class: isScoped && own.value ? (isDark.value ? 'dark' : 'light') : undefined,
      style: isScoped ? scopedThemeStyle(tokens.value, isDark.value) : undefined,
      dir: toValue(options.dir),
    })),
    script: computed(() => {
      const key = toValue(options.mode) ? undefined : storageKey
      const isKnownToServer = isScoped && own.value !== 'system' && !key
      if (isLive.value || isKnownToServer) return undefined
      return firstPaintScript(
        isScoped ? mode.value : own.value,
        key,
        isScoped ? undefined : tokens.value,
      )
    }),
  }
}
