import { computed, getCurrentInstance, onMounted, shallowRef, toValue, watchEffect } from 'vue'
import type { ComputedRef, MaybeRefOrGetter } from 'vue'

export interface MediaQueryOptions {
  /** The answer on the server and while its HTML is hydrated. `false` unless you set it. */
  serverValue?: boolean
}

/** Whether a CSS media query matches, kept up to date. */
export function useMediaQuery(
  query: MaybeRefOrGetter<string>,
  { serverValue = false }: MediaQueryOptions = {},
): ComputedRef<boolean> {
  const matches = shallowRef(serverValue)

  // A component has an element during setup only when it hydrates, and must then match the server.
  const isHydrating = Boolean(getCurrentInstance()?.vnode.el)
  const canAsk = shallowRef(typeof matchMedia === 'function' && !isHydrating)
  if (isHydrating) onMounted(() => (canAsk.value = typeof matchMedia === 'function'))

  watchEffect((onCleanup) => {
    if (!canAsk.value) return
    const list = matchMedia(toValue(query))
    const read = (): void => {
      matches.value = list.matches
    }
    read()
    list.addEventListener('change', read)
    onCleanup(() => list.removeEventListener('change', read))
  })

  return computed(() => matches.value)
}
