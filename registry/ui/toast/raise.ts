import { h, type AppContext } from 'vue'
import { renderDetached } from '@/lib/app-context'
import { enqueueToast, mountedToasters, toastQueue } from './queue'
import type { QueuedToast, ToastOptions } from './types'
import VibeToastRegion from './VibeToastRegion.vue'

let raised = 0
let hasFallback = false

/** Shows the toasts whenever the app has no `VibeToaster` of its own. */
function mountFallback(context: AppContext | undefined): void {
  hasFallback = true
  renderDetached(
    context,
    () => (mountedToasters.value.length > 0 ? null : h(VibeToastRegion)),
    () => {
      hasFallback = false
      toastQueue.value = []
    },
  )
}

/** Queues a toast and gives its id. A server keeps nothing, so no request sees another's. */
export function raiseToast(
  options: ToastOptions,
  getContext: () => AppContext | undefined,
): QueuedToast['id'] {
  if (typeof document === 'undefined') return options.id ?? 'toast'

  const id = options.id ?? `toast-${++raised}`
  const context = getContext()
  enqueueToast({ ...options, id, context })
  if (!hasFallback) mountFallback(context)
  return id
}
