const coolingTime = 300
let hiddenAt = -Infinity
let hideLatest: (() => void) | undefined

/**
 * True while a tooltip shows and just after, so that its neighbours show at once.
 * It stands in for a shared provider. Only user input changes it, so a server never does.
 */
export function isWarm(): boolean {
  // Under an app's fake timers the clock can go back.
  return !!hideLatest || Math.abs(performance.now() - hiddenAt) < coolingTime
}

/** Notes that a tooltip shows, and hides the one before it. */
export function warmUp(hide: () => void): void {
  if (hide !== hideLatest) hideLatest?.()
  hideLatest = hide
}

export function coolDown(hide: () => void): void {
  if (hide !== hideLatest) return
  hideLatest = undefined
  hiddenAt = performance.now()
}
