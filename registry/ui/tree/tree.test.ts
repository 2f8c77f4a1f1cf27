import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h, ref } from 'vue'
import { mount } from '#test/browser'
import { VibeTree } from '.'

const node = (id, children) => ({ id, label: id, children })
const items = [
  node('src', [node('lib', [node('cn')]), node('main')]),
  node('docs', []),
  node('readme'),
]

const mountTree = (props) => mount(() => h(VibeTree, { items, label: 'Files', ...props }))
const row = (name) => page.getByRole('treeitem', { name })
const shown = () =>
  page
    .getByRole('treeitem')
    .elements()
    .map((each) => each.textContent)
    .join(' ')

async function focusAfter(keys) {
  await userEvent.keyboard(keys)
  return document.activeElement.textContent
}

test('each node says where it is and whether it is open', async () => {
  await mountTree({ defaultExpanded: ['src'] })
  const rows = page.getByRole('tree', { name: 'Files' }).getByRole('treeitem').elements()

  expect(
    rows.map(
      (each) => `${each.ariaLevel} ${each.ariaPosInSet}/${each.ariaSetSize} ${each.ariaExpanded}`,
    ),
  ).toEqual(['1 1/3 true', '2 1/2 false', '2 2/2 null', '1 2/3 false', '1 3/3 null'])
})

test.each([
  ['ltr', '{ArrowRight}', '{ArrowLeft}'],
  ['rtl', '{ArrowLeft}', '{ArrowRight}'],
])('arrows open, enter, leave and close (%s)', async (dir, inward, outward) => {
  document.documentElement.dir = dir
  await mountTree()

  expect(await focusAfter(`{Tab}${inward}`)).toBe('src')
  expect(await focusAfter(inward.repeat(4))).toBe('cn')
  expect(await focusAfter(`{ArrowDown}${outward}`)).toBe('src')
  expect(await focusAfter(outward.repeat(2))).toBe('src')
  expect(shown()).toBe('src docs readme')
  expect(await focusAfter(`{ArrowDown}${inward}${inward}`)).toBe('docs')
})

test('* opens the siblings, and typing finds only what shows', async () => {
  await mountTree()

  expect(await focusAfter('{Tab}*m')).toBe('main')
  expect(shown()).toBe('src lib main docs readme')
})

test('a click selects and opens; the arrow only opens', async () => {
  const onActivate = vi.fn()
  await mountTree({ onActivate })

  await row('src').click()
  await userEvent.click(row('lib').element().firstElementChild)

  expect(shown()).toBe('src lib cn main docs readme')
  await expect.element(page.getByRole('treeitem', { selected: true })).toHaveTextContent('src')
  expect(onActivate).toHaveBeenCalledExactlyOnceWith(items[0])
})

test('a range crosses levels, and picking leaves branches as they are', async () => {
  const onUpdate = vi.fn()
  await mountTree({
    'selectionMode': 'multiple',
    'defaultExpanded': ['src'],
    'onUpdate:modelValue': onUpdate,
  })

  await row('lib').click()
  await row('docs').click({ modifiers: ['Shift'] })

  expect(onUpdate).toHaveBeenLastCalledWith(['lib', 'main', 'docs'])
  expect(shown()).toBe('src lib main docs readme')
})

test('a lazy branch is busy until its children come', async () => {
  const lazy = ref([{ id: 'far', label: 'far', lazy: true }])
  const onExpand = vi.fn()
  await mountTree({ items: lazy.value, onExpand })

  await userEvent.keyboard('{Tab}{ArrowRight}')
  await expect.element(row('far')).toHaveAttribute('aria-busy', 'true')
  onExpand.mock.calls[0][0].children = [node('near')]

  await expect.poll(shown).toBe('far near')
  await expect.element(row('far')).not.toHaveAttribute('aria-busy')
})

test('focus moves up when the owner closes the branch that holds it', async () => {
  const expanded = ref(['src', 'lib'])
  await mount(() => h(VibeTree, { items, label: 'Files', expanded: expanded.value }))
  await row('cn').click()

  expanded.value = []

  await expect.element(row('src')).toHaveFocus()
})
