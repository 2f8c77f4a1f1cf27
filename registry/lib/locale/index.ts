import { computed, onMounted, shallowRef, toValue } from 'vue'
import { getCurrentInstance } from 'vue'
import type { ComputedRef, MaybeRefOrGetter, Plugin } from 'vue'
import { createContext } from '@/lib/context'

const localeContext = createContext<MaybeRefOrGetter<string>>('locale')

/** Sets the locale for a whole app: `app.use(createLocale('de-DE'))`. */
export function createLocale(locale: MaybeRefOrGetter<string>): Plugin {
  return { install: (app) => app.provide(localeContext.key, locale) }
}

/** Sets the locale for a component's descendants. */
export function provideLocale(locale: MaybeRefOrGetter<string>): void {
  localeContext.provide(locale)
}

/** Server frameworks often write `pt_BR`, and `Intl` throws on anything that is not a proper tag. */
function toLanguageTag(text: string): string | undefined {
  try {
    return Intl.getCanonicalLocales(text.split('_').join('-'))[0]
  } catch {
    return undefined
  }
}

/** The nearest `lang` attribute. Unlike `closest`, this goes on past a shadow root. */
function langAbove(node: Node | undefined): string | undefined {
  const parent = node instanceof ShadowRoot ? node.host : node?.parentNode
  if (!parent) return undefined
  return (parent instanceof Element ? parent.getAttribute('lang') : null) ?? langAbove(parent)
}

/**
 * `locale` if given, else the provided one, else that of the nearest `lang` attribute once mounted.
 * Never the browser's: a server cannot know it, and would render something else.
 */
export function useLocale(locale?: MaybeRefOrGetter<string | undefined>): ComputedRef<string> {
  const provided = localeContext.inject()
  const instance = getCurrentInstance()
  const inherited = shallowRef('')

  onMounted(() => {
    const node: Node | undefined = instance?.proxy?.$el
    inherited.value = langAbove(node) ?? document.documentElement.lang
  })

  return computed(
    () => toLanguageTag(toValue(locale) ?? toValue(provided) ?? inherited.value) ?? 'en',
  )
}
