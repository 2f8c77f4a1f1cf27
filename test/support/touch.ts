import { cdp } from 'vitest/browser'
import { settle } from './browser'

/** A point in the test's frame, as a point in the page that the runner scales the frame into. */
export function onPage(x, y) {
  const frame = frameElement.getBoundingClientRect()
  const scale = frame.width / innerWidth
  return { x: frame.x + x * scale, y: frame.y + y * scale }
}

export function centreOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect()
  return { x: x + width / 2, y: y + height / 2 }
}

const send = (type, touchPoints, time) =>
  cdp().send('Input.dispatchTouchEvent', { type, touchPoints, timestamp: time / 1000 })

/** Taps an element, or a point. */
export async function tap(target) {
  await settle()
  const { x, y } = target instanceof Element ? centreOf(target) : target
  const now = Date.now()
  await send('touchStart', [onPage(x, y)], now)
  await send('touchEnd', [], now + 1)
}

/** Drags a finger from an element's centre by `x` and `y`, in `duration` ms by the events' clock. */
export async function swipe(element, { x = 0, y = 0, duration = 800, end = 'touchEnd' }) {
  await settle()
  const from = centreOf(element)
  const start = Date.now() - duration
  const steps = 4

  for (let step = 0; step <= steps; step++) {
    const share = step / steps
    const point = onPage(from.x + x * share, from.y + y * share)
    await send(step ? 'touchMove' : 'touchStart', [point], start + duration * share)
  }
  await send(end, [], start + duration)
  await settle()
}
