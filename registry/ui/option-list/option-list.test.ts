import { expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h, ref } from 'vue'
import { mount, settle, takeWarnings } from '#test/browser'
import { VibeSelect } from '@/components/vibe/select'
import { VibeOption, VibeOptionGroup } from '.'

const texts = () =>
  page
    .getByRole('option')
    .elements()
    .map((option) => option.textContent)
const active = () =>
  document.getElementById(document.activeElement.getAttribute('aria-activedescendant'))

function isInView(option) {
  const row = option.getBoundingClientRect()
  const list = option.closest('[role=listbox]').getBoundingClientRect()
  return row.top >= list.top - 1 && row.bottom <= list.bottom + 1
}

test('parts follow the order and the text of their template, through wrappers', async () => {
  const Wrapped = (props) => h(VibeOption, { value: props.id }, () => h('b', props.text))
  const rows = ref([
    { id: 1, text: 'One' },
    { id: 2, text: 'Two' },
  ])
  const select = await mount(() =>
    h(VibeSelect, { modelValue: 2 }, () =>
      h(VibeOptionGroup, { label: 'Numbers' }, () =>
        rows.value.map((row) => h(Wrapped, { key: row.id, ...row })),
      ),
    ),
  )
  expect(select).toHaveTextContent('Two')

  rows.value = [{ id: 2, text: 'Zwei' }, { id: 3, text: 'Drei' }, rows.value[0]]
  await expect.element(select).toHaveTextContent('Zwei')
  rows.value.reverse()
  await userEvent.keyboard('{Tab}{Enter}')

  await expect.poll(texts).toEqual(['One', 'Drei', 'Zwei'])
  await expect.element(page.getByRole('group', { name: 'Numbers' })).toBeVisible()
})

test.each([40, 10_000])(
  'of %i rows of mixed height, the highlighted one is in view',
  async (count) => {
    const options = Array.from({ length: count }, (_, value) => ({
      value,
      label: `Row ${value}`,
      description: value % 3 ? undefined : 'Taller',
    }))
    await mount(() => h(VibeSelect, { options, 'defaultValue': count / 2, 'aria-label': 'Row' }))
    await userEvent.tab()

    for (const [keys, value] of [
      ['{Enter}', count / 2],
      ['{End}', count - 1],
      ['{PageUp}', count - 11],
      ['{Home}', 0],
    ]) {
      await userEvent.keyboard(keys)
      await settle()
      expect(active()).toHaveTextContent(`Row ${value}`)
      await expect.poll(() => isInView(active()), { message: keys }).toBe(true)
      expect(texts().length).toBeLessThanOrEqual(40)
    }
  },
)

test('a long list scrolls, tells its size, and keeps the highlighted row on the page', async () => {
  const options = Array.from({ length: 1000 }, (_, index) => index)
  await mount(() => h(VibeSelect, { options, 'aria-label': 'Row' }))
  await userEvent.keyboard('{Tab}{Home}')

  page.getByRole('listbox').element().scrollTop = 1e6

  await expect
    .element(page.getByRole('option', { name: '999' }))
    .toHaveAttribute('aria-posinset', '1000')
  expect(active()).toHaveAttribute('aria-setsize', '1000')
})

test('an option outside a list warns by name', async () => {
  await mount(() => h(VibeOption, { value: 1 }))

  expect(takeWarnings()).toEqual([expect.stringContaining('VibeOption')])
})
