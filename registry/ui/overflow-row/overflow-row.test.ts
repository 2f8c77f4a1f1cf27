import { expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h, reactive } from 'vue'
import { mount, settle } from '#test/browser'
import { VibeOverflowRow } from '.'

const itemsOf = (length) => Array.from({ length }, (_, id) => ({ id }))

/** Items are 50 px buttons, and the indicator takes 20 px for each digit. */
async function mountRow(initial) {
  const state = reactive({ width: 300, gap: 10, itemWidth: 50, display: 'flex', ...initial })
  const slots = {
    item: ({ index }) => h('button', { style: { width: `${state.itemWidth}px` } }, index),
    overflow: ({ hiddenCount }) =>
      h('output', { style: { width: `${String(hiddenCount).length * 20}px` } }, hiddenCount),
  }
  const row = await mount(() => {
    const { items, gap, width, display } = state
    return h(VibeOverflowRow, { items, gap, style: { width: `${width}px`, display } }, slots)
  })
  return { row, state }
}

const counts = () => [
  page.getByRole('button').elements().length,
  Number(page.getByRole('status').query()?.textContent ?? 0),
]

test.each([
  ['all that fit exactly, with no indicator', { items: itemsOf(5), width: 290 }, [5, 0]],
  ['one fewer, to leave room for the indicator', { items: itemsOf(6) }, [4, 2]],
  ['room for the number that is shown, not the total', { items: itemsOf(13), width: 260 }, [4, 9]],
  ['more when they overlap', { items: itemsOf(12), gap: -10 }, [7, 5]],
  ['more than its first sample', { items: itemsOf(99), itemWidth: 5, gap: 0 }, [52, 47]],
  ['only the indicator when nothing fits', { items: itemsOf(3), width: 40 }, [0, 3]],
  ['nothing for no items', { items: [] }, [0, 0]],
])('shows %s', async (_, initial, expected) => {
  await mountRow(initial)

  await expect.poll(counts).toEqual(expected)
})

test('follows its width, its content and its items, once it is displayed', async () => {
  const { state } = await mountRow({ items: itemsOf(8), display: 'none' })

  state.display = 'flex'
  await expect.poll(counts).toEqual([4, 4])
  state.width = 200
  await expect.poll(counts).toEqual([3, 5])
  state.itemWidth = 30
  await expect.poll(counts).toEqual([4, 4])
  state.items.length = 5
  await expect.poll(counts).toEqual([5, 0])
})

test('10,000 items render no more elements than 100', async () => {
  const rows = [await mountRow({ items: itemsOf(100) }), await mountRow({ items: itemsOf(10_000) })]
  await settle()
  const [few, many] = rows.map(({ row }) => row.querySelectorAll('*').length)

  expect(many).toBeLessThanOrEqual(few)
})

test.each(['ltr', 'rtl'])('the measuring copy takes no focus and no room (%s)', async (dir) => {
  document.documentElement.dir = dir
  await mountRow({ items: itemsOf(50), width: 100, itemWidth: 500 })
  const next = await mount(() => h('a', { href: '#next' }, 'Next'))
  await expect.poll(counts).toEqual([0, 50])

  await userEvent.tab()

  expect(next).toHaveFocus()
  expect(document.documentElement.scrollWidth).toBe(document.documentElement.clientWidth)
})

test('the default indicator shows "+N" and says "N more"', async () => {
  const item = () => h('span', { style: 'width: 100px' })
  await mount(() => h(VibeOverflowRow, { items: itemsOf(5), style: 'width: 280px' }, { item }))

  await expect.element(page.getByRole('img', { name: '3 more' })).toHaveTextContent('+3')
})
