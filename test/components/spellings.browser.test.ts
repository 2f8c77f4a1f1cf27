import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h } from 'vue'
import { VibeAccordion } from '@/components/vibe/accordion'
import { VibeAvatar } from '@/components/vibe/avatar'
import { VibeBadge } from '@/components/vibe/badge'
import { VibeFooter } from '@/components/vibe/footer'
import { VibeHeader } from '@/components/vibe/header'
import { VibeList } from '@/components/vibe/list'
import { VibeResponsiveContainer } from '@/components/vibe/responsive'
import { VibeSidebarItem } from '@/components/vibe/sidebar'
import { VibeStepper } from '@/components/vibe/stepper'
import { VibeTabs } from '@/components/vibe/tabs'
import { VibeTree } from '@/components/vibe/tree'
import { useDisclosure } from '@/composables/use-disclosure'
import { mount, takeWarnings } from '../support/browser'

const items = [
  { value: 'a', label: 'Apples', href: '#a' },
  { value: 'b', label: 'Beans', href: '#b' },
]

test.for([
  [VibeAccordion, {}, 'button', 'b'],
  [VibeList, { selectionMode: 'single', label: 'Food' }, 'option', ['b']],
  [VibeTree, { label: 'Food' }, 'treeitem', ['b']],
  [VibeStepper, { navigation: 'any' }, 'button', 2],
])(
  'entries with a value and a label can be chosen (%#)',
  async ([component, props, role, value]) => {
    const onChange = vi.fn()
    await mount(() => h(component, { ...props, items, 'onUpdate:modelValue': onChange }))
    await page.getByRole(role, { name: 'Beans' }).click()
    expect(onChange.mock.calls).toEqual([[value]])
  },
)

test("a node's `items` are its children, unless it has an id", async () => {
  const nodes = [
    { value: 'food', label: 'Food', items },
    { id: 'basket', label: 'Basket', items },
  ]
  await mount(() => h(VibeTree, { label: 'Shop', items: nodes }))
  await userEvent.keyboard('{Tab}{ArrowRight}{ArrowRight}')

  await expect.element(page.getByRole('treeitem', { name: 'Apples' })).toHaveFocus()
  expect(page.getByRole('treeitem', { name: 'Basket' }).element().ariaExpanded).toBeNull()
})

test.for([
  [VibeHeader, { items }],
  [VibeFooter, { items }],
  [VibeFooter, { columns: [{ label: 'Food', items }] }],
])('`items` are links (%#)', async ([component, props]) => {
  await mount(() => h(component, props))
  await expect.element(page.getByRole('link', { name: 'Beans' })).toHaveAttribute('href', '#b')
})

test.for([
  [VibeBadge, {}],
  [VibeBadge, { interactive: true }],
  [VibeBadge, { interactive: true, dismissible: true }],
  [VibeSidebarItem, {}],
])('`leading` and `trailing` go around the label (%#)', async ([component, props]) => {
  const slots = { leading: () => '(', trailing: () => ')' }
  await mount(() => h(component, { ...props, label: 'New' }, slots))
  expect(document.body.textContent.replace(/\s/g, '')).toContain('(New)')
})

test('only a dismissible badge is marked as removable', async () => {
  expect(await mount(() => h(VibeBadge, { dismissible: true }))).toHaveAttribute('data-removable')
  expect(await mount(() => h(VibeBadge))).not.toHaveAttribute('data-removable')
})

test('an avatar shows its label when it has no name or picture', async () => {
  expect(await mount(() => h(VibeAvatar, { label: '+3' }))).toHaveTextContent('+3')
  const named = await mount(() => h(VibeAvatar, { label: 'Ada, away', name: 'Ada Byron' }))
  expect(named.textContent.trim()).toBe('AB')
})

test('an `inline` container can be queried by width', async () => {
  const container = await mount(() => h(VibeResponsiveContainer, { type: 'inline' }))
  expect(getComputedStyle(container).containerType).toBe('inline-size')
})

test('a disclosure can be told to start open with a flag alone', () => {
  const { isOpen, onToggle } = useDisclosure(true)
  expect([isOpen.value, useDisclosure(false).isOpen.value]).toEqual([true, false])
  onToggle()
  expect(isOpen.value).toBe(false)
})

test('an unknown value and a wrong v-model warn', async () => {
  await mount(() => h(VibeTabs, { items, 'variant': 'pills', 'onUpdate:value': () => {} }))
  expect(takeWarnings()).toEqual([
    expect.stringContaining('Unknown variant "pills". Use one of: line, segmented.'),
    expect.stringContaining('There is no v-model:value here. Use v-model.'),
  ])
})
