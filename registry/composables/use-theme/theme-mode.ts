import { computed, shallowRef, toValue, watch, watchEffect } from 'vue'
import type { ComputedRef, Ref, WritableComputedRef } from 'vue'
import { useControllableState } from '@/composables/use-controllable-state'
import { useMediaQuery } from '@/composables/use-media-query'
import type { ThemeContext, ThemeMode, ThemeModeOptions } from './theme-types'

export interface ThemeModeState {
  mode: WritableComputedRef<ThemeMode>
  isDark: ComputedRef<boolean>
  /** The mode set here, as against one that is inherited. */
  own: Readonly<Ref<ThemeMode | undefined>>
}

function asMode(value: string | null): ThemeMode | undefined {
  return value === 'light' || value === 'dark' || value === 'system' ? value : undefined
}

/** Storage throws where it is blocked or full. The mode then lasts as long as the page. */
function withStorage<Result>(use: (storage: Storage) => Result): Result | null {
  try {
    return use(localStorage)
  } catch {
    return null
  }
}

function useStoredMode(key: string | undefined, isLive: Ref<boolean>): Ref<ThemeMode | undefined> {
  const stored = shallowRef<ThemeMode>()

  watchEffect((onCleanup) => {
    if (!key || !isLive.value) return
    function follow(event: StorageEvent): void {
      // The key is null when the whole storage was cleared.
      if ((event.key ?? key) === key) stored.value = asMode(event.newValue)
    }
    stored.value = asMode(withStorage((storage) => storage.getItem(key)))
    addEventListener('storage', follow)
    onCleanup(() => removeEventListener('storage', follow))
  })
  return stored
}

function store(key: string, newValue: ThemeMode): void {
  withStorage((storage) => storage.setItem(key, newValue))
  // The browser tells other tabs only, and this page may hold several apps.
  dispatchEvent(new StorageEvent('storage', { key, newValue }))
}

/** The mode of a page that something else manages. */
function usePageMode(isNeeded: () => boolean, prefersDark: Readonly<Ref<boolean>>): Ref<ThemeMode> {
  const mode = shallowRef<ThemeMode>('light')

  watchEffect((onCleanup) => {
    if (!isNeeded()) return
    const page = document.documentElement
    // An isolated set-up's tokens turn dark by a framework's attribute or the system too, and say so.
    const isDark = (): boolean =>
      page.classList.contains('dark') ||
      getComputedStyle(page).getPropertyValue('--vibe-color-scheme') === 'dark'
    const read = (): void => {
      mode.value = isDark() ? 'dark' : 'light'
    }
    const stopWatching = watch(prefersDark, read)
    const observer = new MutationObserver(read)
    read()
    observer.observe(page, { attributeFilter: ['class', 'data-theme', 'data-bs-theme'] })
    onCleanup(() => observer.disconnect())
    onCleanup(stopWatching)
  })
  return mode
}

/** A provider's mode: the owner's, else the stored one, else the default, else the outer one. */
export function useThemeModeState(
  options: ThemeModeOptions,
  outer: ThemeContext | undefined,
  isLive: Ref<boolean>,
): ThemeModeState {
  const { storageKey } = options
  const stored = useStoredMode(storageKey, isLive)
  const prefersDark = useMediaQuery('(prefers-color-scheme: dark)')

  const own = useControllableState<ThemeMode | undefined>({
    value: () => toValue(options.mode) ?? stored.value,
    defaultValue: options.defaultMode,
  })
  const inherited = outer?.mode ?? usePageMode(() => isLive.value && !own.value, prefersDark)

  const mode = computed({
    get: () => own.value ?? inherited.value,
    set(next: ThemeMode) {
      if (outer && !own.value && !storageKey) outer.mode.value = next
      else if (storageKey && isLive.value && !toValue(options.mode)) store(storageKey, next)
      else own.value = next
      options.onModeChange?.(next)
    },
  })
  const isDark = computed(() =>
    mode.value === 'system' ? prefersDark.value : mode.value === 'dark',
  )

  return { mode, isDark, own }
}
