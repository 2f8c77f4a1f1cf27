// Test files share one page, so each test and each file has to find it as new.
import { cdp } from 'vitest/browser'

const address = location.href
const roots = [document.documentElement, document.body]
/** Vite adds a style element for each stylesheet that is imported, and only once. */
const contents = () => document.querySelectorAll('head > :not([data-vite-dev-id]), body > *')
const original = new Set(contents())

/** Gives the page the focus, which a Tab may have taken out of it, and starts Tab from the top. */
export function resetFocus() {
  const start = document.createElement('div')
  start.tabIndex = -1
  document.body.prepend(start)
  window.focus()
  start.focus({ preventScroll: true })
  start.remove()
}

/** Takes away what a file has left on the page. */
export function clearPage() {
  for (const element of contents()) if (!original.has(element)) element.remove()
  for (const root of roots) {
    for (const name of root.getAttributeNames()) if (name !== 'lang') root.removeAttribute(name)
  }
  getSelection().removeAllRanges()
  sessionStorage.clear()
  history.replaceState(null, '', address)
  scrollTo(0, 0)
}

/** No pointer hovers on a new page, and focus given by a script shows as it does after a key. */
export async function resetInput() {
  const idleKey = { key: 'F13', code: 'F13', windowsVirtualKeyCode: 124 }
  await Promise.all([
    cdp().send('Input.dispatchMouseEvent', { type: 'mouseMoved', x: -1, y: -1 }),
    cdp().send('Input.dispatchKeyEvent', { type: 'rawKeyDown', ...idleKey }),
    cdp().send('Input.dispatchKeyEvent', { type: 'keyUp', ...idleKey }),
  ])
}
