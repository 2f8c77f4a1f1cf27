import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h, ref } from 'vue'
import { createMemoryHistory, createRouter, RouterLink } from 'vue-router'
import { mount, settle } from '#test/browser'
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

test('the pointer can cut across other rows to a submenu, but not stop on one', async () => {
  const items = [
    { label: 'More', items: ['A', 'B', 'C', 'D'].map((label) => ({ label })) },
    { label: 'Other' },
  ]
  await mount(() => h(VibeDropdownMenu, { items }, { trigger: () => h('button', 'Go') }))
  await page.getByRole('button').click()
  await row('More').hover()
  await expect.element(row('D')).toBeVisible()
  await settle()
  const move = (name, x, timeStamp) => {
    const { top, right } = row(name).element().getBoundingClientRect()
    const at = { bubbles: true, clientX: right + x, clientY: top + 16 }
    const event = Object.defineProperty(new PointerEvent('pointermove', at), 'timeStamp', {
      value: timeStamp,
    })
    row(name).element().dispatchEvent(event)
  }

  move('More', -60, 1000)
  move('Other', -20, 1100)
  expect(row('More')).toHaveFocus()
  move('Other', -19, 1400)
  expect(row('Other')).toHaveFocus()
  await expect.element(row('D')).not.toBeInTheDocument()
})

test('a submenu that the pointer opened can be entered by key', async () => {
  await mount(Submenu)
  await page.getByRole('button').click()
  await row('Move to').hover()
  await expect.element(row('Receipts')).toBeVisible()
  await expectKeys([['{ArrowRight}', 'Receipts']])
})

test('a row draws an icon by name, and a disabled one takes no click', async () => {
  const onSelect = vi.fn()
  const items = [{ label: 'Delete', icon: 'trash', disabled: true, onSelect }]
  await mount(() =>
    h(VibeDropdownMenu, { items, open: true }, { trigger: () => h('button', 'Go') }),
  )
  await expect.element(row('Delete')).toBeVisible()
  expect(row('Delete').element().querySelector('svg > path')).not.toBeNull()
  row('Delete').element().click()
  expect(onSelect).not.toHaveBeenCalled()
})

test('a field in a menu keeps its keys', async () => {
  const slots = {
    trigger: () => h('button', 'Go'),
    default: () => [h('input'), h(VibeMenuItem, () => 'Archive')],
  }
  await mount(() => h(VibeDropdownMenu, { defaultOpen: true }, slots))
  await page.getByRole('textbox').click()
  await userEvent.keyboard('a b')
  expect(page.getByRole('textbox')).toHaveValue('a b')
})

const withItems = (items) => () =>
  h(VibeDropdownMenu, { items }, { trigger: () => h('button', 'Go') })

test('Up on the trigger of a long menu shows its last row', async () => {
  await mount(withItems(Array.from({ length: 60 }, (_, at) => ({ label: `Row ${at}.` }))))
  await expectKeys([['{Tab}{ArrowUp}', 'Row 59.']])
  await expect.element(row('Row 59.')).toBeInViewport({ ratio: 0.9 })
})

test('the keys go on working after the focused row is removed', async () => {
  const names = ref(['One', 'Two'])
  const remove = (event) => {
    event.preventDefault()
    names.value.shift()
  }
  const rows = () => names.value.map((key) => h(VibeMenuItem, { key, onSelect: remove }, () => key))
  await mount(() => h(VibeDropdownMenu, null, { trigger: () => h('button', 'Go'), default: rows }))
  await expectKeys([
    ['{Tab}{Enter}', 'One'],
    ['{Enter}{ArrowDown}', 'Two'],
  ])
})

test('an entry can be a link, and a `type` of its own leaves it a row', async () => {
  const routes = [{ path: '/:page?', component: { render: () => null } }]
  const router = createRouter({ history: createMemoryHistory(), routes })
  const items = [
    { label: 'Docs', href: '#docs' },
    { label: 'Billing', to: '/billing' },
    { label: 'Plain', type: 'item' },
  ]
  await mount(withItems(items), { plugins: [router] })
  await expectKeys([['{Tab}{Enter}', 'Docs']])
  const rows = page.getByRole('menuitem').elements()
  expect(rows.map((each) => each.getAttribute('href'))).toEqual(['#docs', '/billing', null])
})

test('it closes when a frame takes focus', async () => {
  const root = await mount(() => h('div', [withItems([{ label: 'Run' }])(), h('iframe')]))
  await expectKeys([['{Tab}{Enter}', 'Run']])
  root.querySelector('iframe').contentWindow.focus()
  await expect.element(row('Run')).not.toBeInTheDocument()
  window.focus()
})
