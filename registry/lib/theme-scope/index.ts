import { computed, toValue } from 'vue'
import type { ComputedRef, MaybeRefOrGetter } from 'vue'
import { createContext } from '@/lib/context'

/** The attributes that give a part of the page its theme. */
export interface ThemeScope {
  /** The colour mode's class, `light` or `dark`. */
  class?: string
  /** Token values, as CSS variables. */
  style?: Record<string, string>
  /** Reading direction. */
  dir?: 'ltr' | 'rtl'
}

const scopeContext = createContext<ComputedRef<ThemeScope>>('VibeThemeProvider')

/** Tells descendants which theme they are in, over any scope further up. */
export function provideThemeScope(scope: MaybeRefOrGetter<ThemeScope>): void {
  const outer = useThemeScope()
  const merged = computed((): ThemeScope => {
    const own = toValue(scope)
    return {
      class: own.class ?? outer.value.class,
      style: { ...outer.value.style, ...own.style },
      dir: own.dir ?? outer.value.dir,
    }
  })
  scopeContext.provide(merged)
}

/** Teleported content inherits no CSS from where it was opened, so it binds these attributes. */
export function useThemeScope(): ComputedRef<ThemeScope> {
  return scopeContext.inject() ?? computed(() => ({}))
}
