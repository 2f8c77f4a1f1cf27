import { ref } from 'vue'

const coolingTime = 300
let timer: ReturnType<typeof setTimeout> | undefined
let latest: symbol | undefined

/**
 * True while a tooltip shows and just after, so that its neighbours show at once.
 * It stands in for a shared provider. Only user input changes it, so a server never does.
 */
export const isWarm = ref(false)

export function warmUp(tooltip: symbol): void {
  clearTimeout(timer)
  latest = tooltip
  isWarm.value = true
}

export function coolDown(tooltip: symbol): void {
  if (tooltip !== latest) return
  latest = undefined
  timer = setTimeout(() => (isWarm.value = false), coolingTime)
}
