import { getCurrentInstance, onMounted, shallowRef, watch, type Ref } from 'vue'
import { findHome } from '@/components/vibe/layer'
import { showOnTopLayer } from '@/lib/layer-stack'

/**
 * Where the toaster goes. A native modal dialog makes the body inert, so each new toast looks
 * again, and takes the toaster above whatever has reached the top layer since.
 */
export function useToasterHome(
  region: Readonly<Ref<HTMLElement | null>>,
  shown: Readonly<Ref<unknown[]>>,
): Readonly<Ref<HTMLElement | undefined>> {
  const instance = getCurrentInstance()
  const home = shallowRef<HTMLElement>()

  function settle(): void {
    home.value = findHome(instance?.proxy?.$el, true) as HTMLElement
  }

  onMounted(settle)
  watch(shown, settle)
  watch(
    [home, shown],
    (_now, _before, onCleanup) => {
      const dialog = home.value
      if (region.value) showOnTopLayer(region.value)
      dialog?.addEventListener('close', settle)
      onCleanup(() => dialog?.removeEventListener('close', settle))
    },
    { flush: 'post' },
  )
  return home
}
