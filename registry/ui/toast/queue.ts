import { shallowRef } from 'vue'
import type { QueuedToast } from './types'

/** Every toast that shows or waits, oldest first. Only a browser ever adds to it. */
export const toastQueue = shallowRef<QueuedToast[]>([])

/** The `VibeToaster`s that are mounted. The last one shows the toasts. */
export const mountedToasters = shallowRef<symbol[]>([])

export function hasToast(id: QueuedToast['id']): boolean {
  return toastQueue.value.some((toast) => toast.id === id)
}

/** Adds a toast at the end, or puts it in the place of the one with its id. */
export function enqueueToast(toast: QueuedToast): void {
  toastQueue.value = hasToast(toast.id)
    ? toastQueue.value.map((each) => (each.id === toast.id ? toast : each))
    : [...toastQueue.value, toast]
}

/** Closes one toast, or with no id all of them. */
export function dismissToast(id?: QueuedToast['id']): void {
  const leaving = toastQueue.value.filter((toast) => id === undefined || toast.id === id)
  if (leaving.length === 0) return
  toastQueue.value = toastQueue.value.filter((toast) => !leaving.includes(toast))
  for (const toast of leaving) toast.onDismiss?.()
}
