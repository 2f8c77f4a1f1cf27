import { commands } from 'vitest/browser'
import { settle } from './browser'

async function send(method, parameters) {
  await commands.rawInput(method, parameters)
  await settle()
}

const mouseEvent = (type, [x, y], rest) => send('dispatchMouseEvent', { type, x, y, ...rest })
const left = { button: 'left', clickCount: 1 }

/** The steps of a gesture, one at a time. A point is `[x, y]` in the viewport. */
export const mouse = {
  move: (point, rest) => mouseEvent('mouseMoved', point, rest),
  down: (point, rest) => mouseEvent('mousePressed', point, { ...left, buttons: 1, ...rest }),
  drag: (point) => mouseEvent('mouseMoved', point, { button: 'left', buttons: 1 }),
  up: (point, rest) => mouseEvent('mouseReleased', point, { ...left, ...rest }),
}

const touchEvent =
  (type) =>
  (...points) =>
    send('dispatchTouchEvent', { type, touchPoints: points.map(([x, y], id) => ({ x, y, id })) })

/** `start` and `move` take every finger that is down. */
export const touch = {
  start: touchEvent('touchStart'),
  move: touchEvent('touchMove'),
  end: touchEvent('touchEnd'),
  cancel: touchEvent('touchCancel'),
}
