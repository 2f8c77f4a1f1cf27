import { computed, shallowRef, toValue, watch, type ComputedRef, type MaybeRefOrGetter } from 'vue'

/** True while `isOpen` is, and then until the element's exit animation has ended. */
export function usePresence(
  isOpen: MaybeRefOrGetter<boolean>,
  element: MaybeRefOrGetter<Element | null | undefined>,
): ComputedRef<boolean> {
  const lingers = shallowRef(toValue(isOpen))

  async function follow(open: boolean): Promise<void> {
    const exits = (open ? [] : (toValue(element)?.getAnimations?.() ?? [])).filter(
      ({ effect }) => effect?.getTiming().iterations !== Infinity,
    )
    if (exits.length > 0) await Promise.allSettled(exits.map(({ finished }) => finished))
    lingers.value = toValue(isOpen)
  }

  watch(() => toValue(isOpen), follow, { flush: 'post' })
  return computed(() => toValue(isOpen) || lingers.value)
}
