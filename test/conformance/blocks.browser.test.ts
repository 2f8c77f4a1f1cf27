// A block is a whole page, so it answers to the rules that the other demos are excused from.
import { describe, expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h } from 'vue'
import { mount } from '../support/browser'
import { items } from '../support/items'
import { outlineViolations } from '../support/outline'

const demos = items
  .filter(({ folder }) => folder.includes('/blocks/'))
  .flatMap((item) => item.demos)
  .map((demo) => [demo.path.replace(/^.*blocks\/|demos\//g, ''), demo])

describe.each([1024, 360])('at %i px', (width) => {
  test.for(demos)('%s has sound landmarks and headings in every view', async ([, demo]) => {
    await page.viewport(width, 768)
    const block = await mount(await demo.load())
    expect(await outlineViolations()).toEqual([])

    for (const view of block.querySelectorAll('[role=tab], nav button:not([aria-expanded])')) {
      if (!view.checkVisibility()) continue
      await userEvent.click(view)
      expect(await outlineViolations(), view.textContent).toEqual([])
    }
  })
})

test('the check notices planted faults', async () => {
  await mount(() => h('div', [h('h2', 'Second'), h('h4', 'Fourth')]))

  const rules = (await outlineViolations()).map((violation) => violation.split(':')[0])
  expect([...new Set(rules)].sort()).toEqual([
    'heading-order',
    'landmark-one-main',
    'page-has-heading-one',
    'region',
  ])
})
