import { useRouter } from 'vitepress'
import { computed, onMounted, shallowRef, type WritableComputedRef } from 'vue'
import { readChoice, writeChoice, type ThemeChoice } from './choice.ts'

/** The studio's state, which lives in the address so that a link shares it. */
export function useThemeChoice(): WritableComputedRef<ThemeChoice> {
  const router = useRouter()
  // The page was rendered ahead of time, with no query.
  const isMounted = shallowRef(false)
  onMounted(() => (isMounted.value = true))

  return computed({
    get: () => readChoice(isMounted.value ? router.route.query : ''),
    set(choice) {
      const query = writeChoice(readChoice(writeChoice(choice)))
      if (query === location.search) return
      void router.go(location.pathname + query + location.hash, { replace: true })
    },
  })
}
