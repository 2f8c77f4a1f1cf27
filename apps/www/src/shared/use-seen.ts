import { onMounted, onScopeDispose, shallowRef, type Ref } from 'vue'

/** Turns true once the element has come near the viewport. */
export function useSeen(element: Readonly<Ref<Element | null>>): Ref<boolean> {
  const isSeen = shallowRef(false)
  let observer: IntersectionObserver | undefined

  onMounted(() => {
    observer = new IntersectionObserver(
      (entries) => (isSeen.value ||= entries.some((entry) => entry.isIntersecting)),
      { rootMargin: '300px' },
    )
    if (element.value) observer.observe(element.value)
  })
  onScopeDispose(() => observer?.disconnect())
  return isSeen
}
