import { expect, test } from 'vitest'
import { page } from 'vitest/browser'
import { h } from 'vue'
import { mount, takeWarnings } from '#test/browser'
import { ArrowUpIcon, VibeIcon } from '.'

test('a name and a component draw the same 16 px icon, hidden from screen readers', async () => {
  const named = await mount(() => h(VibeIcon, { name: 'arrow-up' }))
  const passed = await mount(() => h(VibeIcon, { icon: ArrowUpIcon }))

  expect(named.childElementCount).toBeGreaterThan(0)
  expect(named.innerHTML).toBe(passed.innerHTML)
  expect(named.getBoundingClientRect().width).toBe(16)
  expect(named).toHaveAttribute('aria-hidden', 'true')
})

test('a label makes it an image with a name', async () => {
  await mount(() => h(VibeIcon, { name: 'check', label: 'Done' }))

  await expect.element(page.getByRole('img', { name: 'Done' })).toBeVisible()
})

test('it mirrors in right-to-left text only', async () => {
  const scaleIn = async (dir) => {
    const root = await mount(() =>
      h('p', { dir }, h(VibeIcon, { name: 'arrow-left', mirror: true })),
    )
    return getComputedStyle(root.firstElementChild).scale
  }

  expect([await scaleIn('ltr'), await scaleIn('rtl')]).toEqual(['none', '-1 1'])
})

test('an unknown name draws nothing and says where to add it', async () => {
  expect(await mount(() => h(VibeIcon, { name: 'unicorn' }))).toBeNull()
  expect(takeWarnings()).toEqual([expect.stringMatching(/"unicorn".*icons/)])
})
