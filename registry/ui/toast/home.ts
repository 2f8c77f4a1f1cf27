import { getCurrentInstance, onMounted, shallowRef, watch, type Ref } from 'vue'
import { findHome, onModalEnd } from '@/components/vibe/layer'
import { hasTopLayer, showOnTopLayer } from '@/lib/layer-stack'

/** Showing a live region anew can cost it an announcement, so that is done only for a reason. */
function isAloneOnTop(region: HTMLElement): boolean {
  const root = region.getRootNode() as ParentNode
  const onTop = hasTopLayer() ? root.querySelectorAll(':modal, :popover-open') : []
  return onTop.length === 1 && onTop[0] === region
}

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
      if (region.value && !isAloneOnTop(region.value)) showOnTopLayer(region.value)
      onCleanup(onModalEnd(home.value, settle))
    },
    { flush: 'post' },
  )
  return home
}
