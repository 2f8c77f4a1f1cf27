import { describe, expect, test } from 'vitest'
import { commands, userEvent } from 'vitest/browser'
import { axeViolations } from '../support/axe'
import { flavour, hydrate, settle } from '../support/browser'
import { items } from '../support/items'

/** How a user opens each kind of overlay. The first kind that a demo has is the one opened. */
const openers = [
  ['.vibe-context-menu-trigger', (target) => userEvent.click(target, { button: 'right' })],
  [
    ':is([aria-haspopup], [role=combobox])[aria-expanded=false]:not(:disabled, [aria-disabled=true], [data-disabled])',
    (target) => userEvent.click(target),
  ],
  ['.vibe-tooltip-trigger, .vibe-hover-card-trigger', (target) => userEvent.hover(target)],
]

const openOverlay = '[aria-expanded=true], [data-state$=open], [role=dialog]'

describe.each(items)('$name', ({ demos }) => {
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

      for (const [selector, open] of openers) {
        const target = [...host.querySelectorAll(selector)].find((each) => each.checkVisibility())
        if (!target) continue
        await open(target)
        await expect.poll(() => document.querySelector(openOverlay)).not.toBeNull()
        expect(await axeViolations()).toEqual([])
        break
      }
    },
  )
})
