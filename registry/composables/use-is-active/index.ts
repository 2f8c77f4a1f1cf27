import { getCurrentInstance, onActivated, onDeactivated, shallowRef, type Ref } from 'vue'

/** False while `<KeepAlive>` has put the calling component away. */
export function useIsActive(): Readonly<Ref<boolean>> {
  const isActive = shallowRef(true)
  if (getCurrentInstance()) {
    onActivated(() => (isActive.value = true))
    onDeactivated(() => (isActive.value = false))
  }
  return isActive
}
