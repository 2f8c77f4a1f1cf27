import { beforeAll, describe, expect, test } from 'vitest'
import { commands, userEvent } from 'vitest/browser'
import manual from '../../docs/adding-items.md?raw'
import { axeViolations } from '../support/axe'
import { flavour, hydrate, settle } from '../support/browser'
import { items } from '../support/items'
import { readExceptions, unexcused } from './contract-exceptions'
import { createInspector } from './contract-live'

const click = (target) => userEvent.click(target)

/** How a user opens each kind of overlay. The first kind that a demo has is the one opened. */
const openers = [
  ['.vibe-context-menu-trigger', (target) => userEvent.click(target, { button: 'right' })],
  [
    ':is([aria-haspopup], [role=combobox], .vibe-navigation-menu-trigger)[aria-expanded=false]:not(:disabled, [aria-disabled=true], [data-disabled], [data-readonly])',
    click,
  ],
  ['.vibe-tooltip-trigger, .vibe-hover-card-trigger', (target) => userEvent.hover(target)],
]

/** These raise their overlay from code, when a demo's first button is pressed. */
const openedFromCode = ['toast', 'use-toast', 'use-modal']

/** Every demo of these has to open something, so that none passes by staying shut. */
const overlays = [
  ...openedFromCode,
  ...['layer', 'dialog', 'alert-dialog', 'sheet', 'drawer', 'popover', 'hover-card', 'tooltip'],
  ...['menu', 'dropdown-menu', 'context-menu', 'menubar'],
]

/** Opens the demo's first overlay, and says whether there was one. */
async function openOverlay(host, name) {
  for (const [selector, open] of openedFromCode.includes(name) ? [['button', click]] : openers) {
    const target = [...host.querySelectorAll(selector)].find((each) => each.checkVisibility())
    if (!target) continue
    await open(target)
    await expect
      .poll(
        () => target.ariaExpanded === 'true' || document.querySelector('.vibe-layer, .vibe-toast'),
      )
      .toBeTruthy()
    return true
  }
  return false
}

describe.each(items)('$name', ({ name, demos, loadComponents }) => {
  let inspector
  beforeAll(async () => (inspector = createInspector(await loadComponents())), 120_000)

  test('has a demo', () => {
    expect(demos.length).toBeGreaterThan(0)
  })

  test.for(demos.map((demo) => [demo.path.split('/').at(-1), demo]))(
    '%s renders on the server, hydrates and passes axe',
    { timeout: 120_000 },
    async ([, demo]) => {
      const [server, component] = await Promise.all([
        commands.renderOnServer(demo.path, flavour),
        demo.load(),
      ])
      expect(server.warnings).toEqual([])

      const host = await hydrate(component, server.html)
      await settle()
      expect(host.getBoundingClientRect().height).toBeGreaterThan(0)
      expect(await axeViolations()).toEqual([])

      const isOpen = await openOverlay(host, name)
      if (overlays.includes(name)) expect(isOpen, 'the demo opens an overlay').toBe(true)
      if (isOpen) expect(await axeViolations()).toEqual([])

      await inspector.inspectPage()
    },
  )

  test('keeps the contract, in those demos and alone', async () => {
    expect(unexcused(readExceptions(manual), name, await inspector.finish())).toEqual([])
  })
})
