import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { cdp } from 'vitest/browser'
import { h, ref } from 'vue'
import { mount, settle, unmountAll } from '#test/browser'
import { centreOf, onPage } from '#test/touch'
import { kinds } from './layer-kinds'

// Several hundred layers open and close here, so input skips Playwright's checks and waits.
// It is still the browser's real input, with hit testing and default actions.
const input = (method, ...events) =>
  Promise.all(events.map((event) => cdp().send(`Input.${method}`, event)))

function point(target, button) {
  const { x, y } = target instanceof Element ? centreOf(target) : target
  const at = { ...onPage(x, y), button, clickCount: 1 }
  const types = button ? ['mousePressed', 'mouseReleased'] : ['mouseMoved']
  return input('dispatchMouseEvent', ...types.map((type) => ({ type, ...at })))
}

const escape = { key: 'Escape', code: 'Escape', windowsVirtualKeyCode: 27 }
const pressEscape = () =>
  input('dispatchKeyEvent', { type: 'rawKeyDown', ...escape }, { type: 'keyUp', ...escape })

const until = (check) => vi.waitFor(check, { interval: 4, timeout: 10_000 })
const part = (name) => document.querySelector(`[data-part=${name}]`)
const triggerOf = (name) => part(name).querySelector('[role=combobox], [aria-haspopup], button')
const emptyCorner = { x: 4, y: 760 }

const openLayers = () =>
  document.querySelectorAll(
    '[data-dismissable-layer], .vibe-navigation-menu-trigger[aria-expanded=true]',
  ).length

function pageState() {
  const { x, y } = centreOf(part('page'))
  return {
    layers: openLayers(),
    scrolls: getComputedStyle(document.body).overflow !== 'hidden',
    takesClicks: document.elementFromPoint(x, y) === part('page'),
  }
}

/** Waits until just these layers are open, and the page is blocked only if one is modal. */
function expectOpen(...layers) {
  const isFree = !layers.some((kind) => kind.modal)
  return until(() =>
    expect(pageState()).toEqual({ layers: layers.length, scrolls: isFree, takesClicks: isFree }),
  )
}

const isPlaced = () =>
  !document.querySelector('[data-dismissable-layer]:not([data-side], [role$=dialog].fixed)')

async function open(name, below, kind) {
  if (kind.opensBy === 'hover') {
    // A pointer that has just left a tooltip is ignored for a moment, so it keeps coming back.
    await until(async () => {
      if (openLayers() === below.length) {
        await point(part('blank') ?? emptyCorner)
        await point(triggerOf(name))
      }
      expect(openLayers()).toBe(below.length + 1)
    })
  } else {
    await point(triggerOf(name), kind.opensBy ?? 'left')
  }
  await expectOpen(...below, kind)
  await until(() => expect(isPlaced()).toBe(true))
}

async function mountPair(outer, inner) {
  const isMounted = { outer: ref(true), inner: ref(false) }
  const slot = (name, render) =>
    h('div', { 'data-part': name }, isMounted[name].value ? [render()] : [])
  const body = () => [
    h('p', {
      'data-part': 'blank',
      'tabindex': 0,
      'style': 'height: 16px; width: 16px; margin-bottom: 110px',
    }),
    slot('inner', () => inner.render(() => h('button', 'Inside'))),
  ]
  await mount(() =>
    h('div', { style: 'padding: 80px 300px' }, [
      h('button', { 'data-part': 'page', 'style': 'position: fixed; top: 0; left: 0' }, 'Page'),
      slot('outer', () => outer.render(body)),
    ]),
  )
  await open('outer', [], outer)
  // Afterwards, so that a dialog does not show a hint by giving it the first focus.
  isMounted.inner.value = true
  await settle()
  return isMounted
}

const expectFocusOn = (element) => until(() => expect(element).toHaveFocus())

beforeAll(async () => {
  document.documentElement.style.cssText = '--motion-fast: 0s; --motion-normal: 0s'
  await point(emptyCorner)
})
afterAll(() => document.documentElement.removeAttribute('style'))

const all = Object.entries(kinds)

describe.each(all.filter(([, kind]) => !kind.leaf))('inside %s', (_name, outer) => {
  test.each(all)('%s closes alone', async (_name, inner) => {
    const isMounted = await mountPair(outer, inner)
    const isHint = inner.opensBy === 'hover'

    await open('inner', [outer], inner)
    await pressEscape()
    await expectOpen(outer)
    if (!isHint) await expectFocusOn(triggerOf('inner'))

    await open('inner', [outer], inner)
    // A hint does not use up a press, so one on the page would reach the layer below it.
    await point(isHint ? part('blank') : emptyCorner, 'left')
    if (inner.ignoresOutside) {
      await expectOpen(outer, inner)
    } else {
      await expectOpen(outer)
      if (!isHint && (outer.modal || !inner.leavesFocus)) await expectFocusOn(triggerOf('inner'))
      await open('inner', [outer], inner)
    }

    isMounted.inner.value = false
    await expectOpen(outer)
    if (!isHint) await expectFocusOn(part('inner'))

    // A pointer that rests on a hover card would open it again.
    if (outer.opensBy === 'hover') await point(emptyCorner).then(settle)
    await pressEscape()
    await expectOpen()
    if (outer.opensBy !== 'hover') await expectFocusOn(triggerOf('outer'))
  })

  test('unmounting it under an open dialog frees the page', async () => {
    const isMounted = await mountPair(outer, kinds.dialog)
    await open('inner', [outer], kinds.dialog)
    isMounted.outer.value = false
    await expectOpen()
    if (outer.opensBy !== 'hover') await expectFocusOn(part('outer'))

    unmountAll()
    expect(document.querySelector('[inert], [data-scroll-locked]')).toBeNull()
  })
})
