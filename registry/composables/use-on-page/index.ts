import { getCurrentInstance, onActivated, onDeactivated, shallowRef, type Ref } from 'vue'

/** False while `<KeepAlive>` holds the calling component out of the page. */
export function useOnPage(): Readonly<Ref<boolean>> {
  const isOnPage = shallowRef(true)
  const instance = getCurrentInstance()
  if (!instance) return isOnPage

  // A page that is away still renders, and what it mounts then hears of no deactivation.
  for (let above = instance.parent; above; above = above.parent) {
    if (above.isDeactivated) isOnPage.value = false
  }
  onActivated(() => (isOnPage.value = true))
  onDeactivated(() => (isOnPage.value = false))
  return isOnPage
}
