import { computed, inject, onMounted, provide, shallowRef, toValue } from 'vue'
import { getCurrentInstance } from 'vue'
import type { ComputedRef, InjectionKey, MaybeRefOrGetter, Plugin } from 'vue'

const localeKey: InjectionKey<MaybeRefOrGetter<string>> = Symbol('locale')

/** Sets the locale for a whole app: `app.use(createLocale('de-DE'))`. */
export function createLocale(locale: MaybeRefOrGetter<string>): Plugin {
  return { install: (app) => app.provide(localeKey, locale) }
}

/** Sets the locale for a component's descendants. */
export function provideLocale(locale: MaybeRefOrGetter<string>): void {
  provide(localeKey, locale)
}

/** Server frameworks often write `pt_BR`, and `Intl` throws on anything that is not a proper tag. */
function toLanguageTag(text: string): string | undefined {
  try {
    return Intl.getCanonicalLocales(text.split('_').join('-'))[0]
  } catch {
    return undefined
  }
}

/**
 * `locale` if given, else the provided one, else that of the nearest `lang` attribute once mounted.
 * Never the browser's: a server cannot know it, and would render something else.
 */
export function useLocale(locale?: MaybeRefOrGetter<string | undefined>): ComputedRef<string> {
  const provided = inject(localeKey, undefined)
  const instance = getCurrentInstance()
  const inherited = shallowRef('')

  onMounted(() => {
    const node: Node | undefined = instance?.proxy?.$el
    const parent = node?.parentElement ?? document.documentElement
    inherited.value = parent.closest('[lang]')?.getAttribute('lang') ?? ''
  })

  return computed(
    () => toLanguageTag(toValue(locale) ?? toValue(provided) ?? inherited.value) ?? 'en',
  )
}
