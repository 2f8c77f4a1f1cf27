import { onMounted, readonly, shallowRef, toValue, watch } from 'vue'
import type { MaybeRefOrGetter, Ref } from 'vue'

export type ImageStatus = 'loading' | 'loaded' | 'error'

/** How far an `<img>` has got with `src`. No `src` is an error, and a new one starts again. */
export function useImageStatus(
  image: MaybeRefOrGetter<HTMLImageElement | null | undefined>,
  src: MaybeRefOrGetter<string | undefined>,
): Readonly<Ref<ImageStatus>> {
  const initial = (): ImageStatus => (toValue(src) ? 'loading' : 'error')
  const status = shallowRef(initial())

  watch(
    () => toValue(src),
    () => (status.value = initial()),
  )

  watch(
    () => toValue(image),
    (element, _, onCleanup) => {
      const listening = new AbortController()
      const { signal } = listening
      element?.addEventListener('load', () => (status.value = 'loaded'), { signal })
      element?.addEventListener('error', () => (status.value = 'error'), { signal })
      onCleanup(() => listening.abort())
    },
    { immediate: true, flush: 'post' },
  )

  // A server-rendered image can finish before hydration, when nothing is listening yet.
  onMounted(() => {
    const element = toValue(image)
    if (!element?.complete || !toValue(src)) return
    status.value = element.naturalWidth > 0 ? 'loaded' : 'error'
  })

  return readonly(status)
}
