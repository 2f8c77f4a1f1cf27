import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h, nextTick, ref } from 'vue'
import { mount } from '#test/browser'
import { useListNavigation } from '.'

async function mountList(options = {}) {
  const labels = ['Athens', 'Évora', 'New Delhi', 'New York', 'Nice', 'Oslo']
  const items = ref(labels.map((label, id) => ({ id, label, disabled: label === 'Nice' })))
  await mount({
    setup() {
      const container = ref()
      const { itemAttrs } = useListNavigation(items, { container, ...options })
      const option = (item) =>
        h('p', { key: item.id, role: 'option', ...itemAttrs(item) }, item.label)
      return () => h('div', { ref: container, role: 'listbox' }, items.value.map(option))
    },
  })
  return items
}

const selected = () =>
  page
    .getByRole('option', { selected: true })
    .elements()
    .map((option) => option.textContent)

async function focusAfter(keys) {
  await userEvent.keyboard(keys)
  return document.activeElement.textContent
}

test('is one tab stop that starts on the selection, and keys stop at the ends', async () => {
  await mountList({ defaultValue: [1] })
  await mount(() => h('button', 'After'))

  expect(await focusAfter('{Tab}')).toBe('Évora')
  expect(await focusAfter('{ArrowUp}{ArrowUp}')).toBe('Athens')
  expect(await focusAfter('{PageDown}{ArrowUp}')).toBe('Nice')
  expect(await focusAfter('{Tab}')).toBe('After')
  expect(await focusAfter('{Shift>}{Tab}{/Shift}')).toBe('Nice')
  expect(selected()).toEqual(['Évora'])
})

test.each([
  ['e', 'Évora'],
  ['nn', 'New York'],
  ['new y', 'New York'],
  ['x', 'Athens'],
])('typing "%s" finds %s and selects nothing', async (keys, label) => {
  vi.spyOn(Event.prototype, 'timeStamp', 'get').mockReturnValue(1)
  await mountList()

  expect(await focusAfter(`{Tab}${keys}`)).toBe(label)
  expect(selected()).toEqual([])
})

test('single: Space selects, Enter also activates, and a disabled item does neither', async () => {
  const onActivate = vi.fn()
  await mountList({ onActivate })

  await userEvent.keyboard('{Tab} {End}{Enter}{ArrowUp}{Enter}')

  expect(selected()).toEqual(['Oslo'])
  expect(onActivate.mock.calls.map(([item]) => item.label)).toEqual(['Oslo'])
})

test('multiple: Shift extends by key or by click, and Ctrl+A takes all', async () => {
  await mountList({ selectionMode: 'multiple' })

  await userEvent.keyboard('{Tab}{Shift>}{ArrowDown}{/Shift}')
  expect(selected()).toEqual(['Athens', 'Évora'])
  await userEvent.keyboard('{Control>}a{/Control}')
  expect(selected()).toHaveLength(5)

  await page.getByText('New Delhi').click()
  await page.getByText('Oslo').click({ modifiers: ['Shift'] })
  expect(selected()).toEqual(['Athens', 'Évora'])
})

test('keeps a tab stop when the focused item goes', async () => {
  const items = await mountList()
  await userEvent.keyboard('{Tab}{End}')

  items.value.pop()
  await nextTick()

  expect(document.querySelector('[role=option][tabindex="0"]')).toHaveTextContent('Athens')
})
