const coolingTime = 300
let warmUntil = 0
let hideLatest: (() => void) | undefined

/**
 * True while a tooltip shows and just after, so that its neighbours show at once.
 * It stands in for a shared provider. Only user input changes it, so a server never does.
 */
export const isWarm = (): boolean => !!hideLatest || performance.now() < warmUntil

/** Notes that a tooltip shows, and hides the one before it. */
export function warmUp(hide: () => void): void {
  if (hide !== hideLatest) hideLatest?.()
  hideLatest = hide
}

export function coolDown(hide: () => void): void {
  if (hide !== hideLatest) return
  hideLatest = undefined
  warmUntil = performance.now() + coolingTime
}
