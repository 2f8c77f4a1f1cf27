import { computed, getCurrentInstance, onMounted, onScopeDispose, shallowRef, toValue } from 'vue'
import type { ComputedRef, MaybeRefOrGetter } from 'vue'
import { useThemeScope } from '@/lib/theme-scope'

export type Direction = 'ltr' | 'rtl'

const listeners = new Set<() => void>()
let observer: MutationObserver | undefined

/** One observer serves every component, and stops with the last of them. */
function onAnyDirChange(listener: () => void): void {
  observer ??= new MutationObserver(() => {
    for (const notify of listeners) notify()
  })
  if (listeners.size === 0) {
    observer.observe(document.documentElement, { attributeFilter: ['dir'], subtree: true })
  }
  listeners.add(listener)
  onScopeDispose(() => {
    listeners.delete(listener)
    if (listeners.size === 0) observer?.disconnect()
  })
}

/**
 * The reading direction where the calling component is: `dir` if given, else the theme scope's,
 * else that of the nearest `dir` attribute once mounted.
 */
export function useDirection(
  dir?: MaybeRefOrGetter<Direction | undefined>,
): ComputedRef<Direction> {
  const scope = useThemeScope()
  const instance = getCurrentInstance()
  const inherited = shallowRef<Direction>('ltr')

  function read(): void {
    // From the parent: the component's own element may carry the value that this gave it.
    const node: Node | undefined = instance?.proxy?.$el
    const parent = node?.parentElement ?? document.documentElement
    inherited.value = parent.matches(':dir(rtl)') ? 'rtl' : 'ltr'
  }

  onMounted(() => {
    read()
    onAnyDirChange(read)
  })

  return computed(() => toValue(dir) ?? scope.value.dir ?? inherited.value)
}
