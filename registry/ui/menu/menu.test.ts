import { expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h } from 'vue'
import { createMemoryHistory, createRouter, RouterLink } from 'vue-router'
import { mount } from '#test/browser'
import { VibeDropdownMenu } from '@/components/vibe/dropdown-menu'
import { VibeMenuItem } from '.'
import Basic from './demos/Basic.vue'
import Checkboxes from './demos/Checkboxes.vue'
import Radios from './demos/Radios.vue'
import Submenu from './demos/Submenu.vue'

const row = (name, role = 'menuitem') => page.getByRole(role, { name })

async function expectKeys(steps) {
  for (const [keys, name] of steps) {
    await userEvent.keyboard(keys)
    await expect.element(row(name)).toHaveFocus()
  }
}

test('arrows skip disabled rows and wrap; Home, End and letters jump', async () => {
  await mount(Basic)
  await expectKeys([
    ['{Tab}{Enter}', 'Rename'],
    ['{ArrowDown}', 'History'],
    ['{End}', 'Delete'],
    ['{ArrowDown}', 'Rename'],
    ['{ArrowUp}', 'Delete'],
    ['{Home}', 'Rename'],
    ['h', 'History'],
  ])
})

test('a checkbox row has a plain v-model and keeps the menu open', async () => {
  await mount(Checkboxes)
  await page.getByRole('button').click()
  await row('Budget', 'menuitemcheckbox').click()
  await expect.element(row('Budget', 'menuitemcheckbox')).toBeChecked()
  await userEvent.keyboard(' ')
  await expect.element(row('Budget', 'menuitemcheckbox')).not.toBeChecked()
  await expect.element(page.getByRole('menu')).toHaveAttribute('data-state', 'open')
})

test('a radio row sets its group and closes the menu', async () => {
  await mount(Radios)
  await page.getByRole('button').click()
  await expect.element(page.getByRole('group', { name: 'Sort by' })).toBeVisible()
  await expect.element(row('Newest', 'menuitemradio')).toBeChecked()
  await row('Oldest', 'menuitemradio').click()
  await expect.element(page.getByRole('button', { name: 'Oldest' })).toHaveFocus()
})

test.each([
  ['ltr', '{ArrowRight}', '{ArrowLeft}'],
  ['rtl', '{ArrowLeft}', '{ArrowRight}'],
])('in %s, %s opens a submenu; %s or Escape closes it alone', async (dir, inward, outward) => {
  document.documentElement.dir = dir
  await mount(Submenu)
  await expectKeys([['{Tab}{Enter}', 'Move to']])
  for (const back of [outward, '{Escape}']) {
    await expectKeys([
      [inward, 'Receipts'],
      [back, 'Move to'],
    ])
    await expect.element(row('Receipts')).not.toBeInTheDocument()
  }
  await expectKeys([[inward, 'Receipts']])
  await userEvent.keyboard('{Enter}')
  await expect.element(page.getByRole('button')).toHaveFocus()
})

test('on a phone a submenu stays on the screen', async () => {
  await page.viewport(360, 640)
  await mount(Submenu)
  await page.getByRole('button').click()
  await row('Move to').click()
  await expect.element(row('Travel')).toBeInViewport({ ratio: 1 })
})

test('a row can be a router link', async () => {
  const routes = [{ path: '/:page?', component: { render: () => null } }]
  const router = createRouter({ history: createMemoryHistory(), routes })
  const slots = {
    trigger: () => h('button', 'Go'),
    default: () => h(VibeMenuItem, { as: RouterLink, to: '/billing' }, () => 'Billing'),
  }
  await mount(() => h(VibeDropdownMenu, null, slots), { plugins: [router] })
  await expectKeys([['{Tab}{Enter}', 'Billing']])
  await userEvent.keyboard('{Enter}')
  await expect.poll(() => router.currentRoute.value.path).toBe('/billing')
})

test.each([
  ['#billing', '#billing'],
  ['javascript:alert(1)', null],
])('as a link, the address %j becomes %j', async (href, expected) => {
  const slots = {
    trigger: () => h('button', 'Go'),
    default: () => h(VibeMenuItem, { as: 'a', href }, () => 'Billing'),
  }
  await mount(() => h(VibeDropdownMenu, { defaultOpen: true }, slots))
  await expect.poll(() => row('Billing').element().getAttribute('href')).toBe(expected)
})
