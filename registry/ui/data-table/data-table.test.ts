import { describe, expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h, nextTick, reactive, shallowReactive } from 'vue'
import { mount } from '#test/browser'
import { VibeDataTable } from '.'

const people = () => [
  { id: 1, name: 'Zoë', team: 'Web', score: 7 },
  { id: 2, name: 'Åsa', team: 'Data' },
  { id: 3, name: 'Bo', team: 'Web', score: 'n/a' },
  { id: 4, name: 'José', team: 'Data', score: 12 },
  { id: 5, name: 'Ada', team: 'Web', score: null },
]
const columns = [
  { key: 'name', label: 'Name' },
  { key: 'team', label: 'Team', filterOptions: ['Web', 'Data'] },
  { key: 'score', label: 'Score' },
]

async function mountTable(overrides, slots) {
  const props = shallowReactive({
    label: 'People',
    rows: people(),
    columns,
    rowKey: 'id',
    searchDelay: 0,
    ...overrides,
  })
  const root = await mount(() => h(VibeDataTable, { ...props }, slots))
  return { root, props }
}

const bodyRows = () => [...document.querySelectorAll('tbody tr[aria-rowindex]')]
const names = () =>
  bodyRows()
    .map((row) => row.querySelector('td:not(:has(input))').textContent)
    .join(' ')
const button = (name) => page.getByRole('button', { name })
const checkbox = (name) => page.getByRole('checkbox', { name: `Select ${name}`, exact: true })
const spoken = () =>
  page
    .getByRole('status')
    .elements()
    .map((status) => status.textContent.trim())

describe('cells', () => {
  test('stay text, whatever they hold', async () => {
    const values = [
      '<img src=x>',
      0,
      false,
      ['a', 'b'],
      new Date(2025, 2, 14),
      10n,
      new Date(NaN),
      Object.create(null),
      undefined,
    ]
    const rows = values.map((name, id) => ({ id, name }))
    await mountTable({ rows })

    expect(names()).toBe('<img src=x> 0 No a, b Mar 14, 2025 10 – – –')
    await button('Name').click()
    expect(bodyRows()).toHaveLength(values.length)
  })

  test('come from a format, a computed value or a slot; a format never gets a gap', async () => {
    const columns = [
      { key: 'score', label: 'Score', format: (score) => score.toFixed(1) },
      { key: 'size', label: 'Size', value: ({ name }) => name.length },
      { key: 'edit', label: 'Edit', display: true },
    ]
    await mountTable(
      { rows: people().slice(0, 2), columns },
      { 'cell-edit': ({ row }) => `#${row.id}` },
    )

    expect(bodyRows().map((row) => row.textContent)).toEqual(['7.03#1', '–3#2'])
    expect(button('Edit').query()).toBeNull()
  })
})

describe('sorting', () => {
  test('follows the locale, steps through three states and is announced', async () => {
    const { props } = await mountTable({ locale: 'sv' })

    await button('Name').click()
    expect(names()).toBe('Ada Bo José Zoë Åsa')
    expect(spoken()).toContain('Sorted by Name, ascending')

    props.locale = 'en'
    await userEvent.keyboard('{Enter}')
    expect(names()).toBe('Zoë José Bo Åsa Ada')
    expect(document.querySelector('[aria-sort=descending]')).toHaveTextContent('Name')

    await userEvent.keyboard('{Enter}')
    expect(names()).toBe('Zoë Åsa Bo José Ada')
    expect(spoken()).toContain('Not sorted')
  })

  test.each([
    ['ascending', 'Zoë José Bo Åsa Ada'],
    ['descending', 'Bo José Zoë Åsa Ada'],
  ])('%s puts missing values last among mixed types', async (direction, expected) => {
    await mountTable({ defaultQuery: { sort: { key: 'score', direction } } })

    expect(names()).toBe(expected)
  })

  test('keeps up with rows that are added or edited in place', async () => {
    const rows = reactive(people().slice(2))
    await mountTable({ rows, defaultQuery: { sort: { key: 'name', direction: 'ascending' } } })

    rows.push({ id: 6, name: 'Cy' })
    await expect.poll(names).toBe('Ada Bo Cy José')
    rows[0].name = 'Xi'
    await expect.poll(names).toBe('Ada Cy José Xi')
  })
})

describe('finding', () => {
  test('the search takes words across cells, without accents, and can be cleared', async () => {
    const { root } = await mountTable({ searchable: true, defaultQuery: { pageSize: 2, page: 3 } })
    const search = page.getByRole('searchbox', { name: 'Search' })

    await search.fill('DATA jose')
    await expect.poll(names).toBe('José')
    expect(spoken()).toContain('Rows: 1')

    await search.fill('(')
    await button('Clear filters').click()
    expect(names()).toBe('Zoë Åsa')
    expect(root).toHaveFocus()
    await expect.element(search).toHaveValue('')
  })

  test('a filter menu keeps the ticked values', async () => {
    await mountTable()
    const tick = (name) => page.getByRole('menuitemcheckbox', { name }).click()

    await button('Team').first().click()
    await tick('Data')
    expect(names()).toBe('Åsa José')
    await tick('Data')
    expect(bodyRows()).toHaveLength(5)
  })

  test('the columns menu hides columns, but never the last', async () => {
    await mountTable({ columnMenu: true, defaultHiddenColumns: ['score'] })

    await button('Columns').click()
    await page.getByRole('menuitemcheckbox', { name: 'Name' }).click()

    expect(bodyRows()[0].textContent).toBe('Web')
    await expect.element(page.getByRole('menuitemcheckbox', { name: 'Team' })).toBeDisabled()
  })
})

describe('selection', () => {
  test('Shift takes a range in the order shown, by pointer or keyboard, past locked rows', async () => {
    const onUpdate = vi.fn()
    await mountTable({
      'selectable': ({ name }) => name !== 'Åsa',
      'defaultQuery': { sort: { key: 'name', direction: 'ascending' } },
      'onUpdate:selected': onUpdate,
    })

    await checkbox('Ada').click()
    await checkbox('José').click({ modifiers: ['Shift'] })
    expect(onUpdate).toHaveBeenLastCalledWith([5, 3, 4])
    await expect.element(checkbox('all rows')).toBePartiallyChecked()

    await userEvent.keyboard('{Shift>}{Tab} {/Shift}')
    expect(onUpdate).toHaveBeenLastCalledWith([5])
  })

  test('"all" is the page, and lasts across pages', async () => {
    const { root } = await mountTable({ selectable: true, defaultQuery: { pageSize: 2 } })

    await checkbox('all rows').click()
    await button('Next page').click()
    await expect.element(checkbox('all rows')).not.toBeChecked()
    await checkbox('Bo').click()

    expect(root).toHaveTextContent('3 selected')
  })
})

describe('pages', () => {
  test('change size, and fall back when rows go', async () => {
    const onUpdate = vi.fn()
    const { root, props } = await mountTable({
      'defaultQuery': { pageSize: 2, page: 3 },
      'pageSizes': [3],
      'onUpdate:query': onUpdate,
    })
    expect(root).toHaveTextContent('5–5 of 5')

    props.rows = people().slice(0, 4)
    await expect.poll(names).toBe('Bo José')
    expect(onUpdate.mock.lastCall[0].page).toBe(2)

    await page.getByRole('combobox', { name: 'Rows per page' }).selectOptions('3')
    expect(names()).toBe('Zoë Åsa Bo')
  })

  test('a query with nonsense in it shows the first page', async () => {
    await mountTable({
      query: { page: NaN, pageSize: 2.5, sort: { key: 'gone' }, filters: { gone: ['x'] } },
    })

    expect(names()).toBe('Zoë Åsa')
  })

  test('a server gets one whole query for each change, and its rows show as they are', async () => {
    const onUpdate = vi.fn()
    const query = { page: 3, pageSize: 5, search: 'elsewhere' }
    const { root } = await mountTable({
      'manual': true,
      'total': 42,
      query,
      'onUpdate:query': onUpdate,
    })

    await button('Name').click()

    expect(onUpdate).toHaveBeenCalledExactlyOnceWith({
      ...query,
      page: 1,
      filters: {},
      sort: { key: 'name', direction: 'ascending' },
    })
    expect(names()).toBe('Zoë Åsa Bo José Ada')
    expect(root).toHaveTextContent('11–15 of 42')
    expect(bodyRows()[0].ariaRowIndex).toBe('12')
  })

  test('typing asks once, and a late echo does not undo what was typed since', async () => {
    const onUpdate = vi.fn()
    const { props } = await mountTable({
      'query': {},
      'manual': true,
      'searchable': true,
      'searchDelay': 60_000,
      'onUpdate:query': onUpdate,
    })

    await userEvent.keyboard('{Tab}ada')
    expect(onUpdate).not.toHaveBeenCalled()
    await userEvent.keyboard('{Enter}m')
    props.query = { search: 'ada' }
    await nextTick()

    expect(onUpdate).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ search: 'ada' }))
    expect(document.activeElement).toHaveValue('adam')
  })
})

test('goes from loading to an error, to empty, to rows that stay while more load', async () => {
  const onRetry = vi.fn()
  const { root, props } = await mountTable({ rows: [], loading: true, onRetry })
  const table = root.querySelector('table')
  expect([table.ariaBusy, spoken()[1]]).toEqual(['true', 'Loading'])
  expect(root).not.toHaveTextContent('Nothing here yet')

  Object.assign(props, { loading: false, error: 'Timed out' })
  await expect.element(page.getByRole('alert')).toHaveTextContent('Timed out')
  await button('Try again').click()
  expect(onRetry).toHaveBeenCalledOnce()

  props.error = false
  await expect.element(root).toHaveTextContent('Nothing here yet')

  Object.assign(props, { loading: true, rows: people() })
  await nextTick()
  expect([table.ariaBusy, bodyRows().length]).toEqual(['true', 5])
})

describe('virtual rows', () => {
  async function mountVirtual(length) {
    const rows = Array.from({ length }, (_, id) => ({ id, name: `P${id}` }))
    const { root } = await mountTable({ rows, virtual: true, selectable: true, searchable: true })
    return root.querySelector('.vibe-table-container')
  }

  test('100,000 scroll to the last one under a pinned header, with few in the page', async () => {
    const box = await mountVirtual(100_000)
    expect(box.scrollHeight).toBe(40 + 100_000 * 44)

    box.scrollTop = box.scrollHeight
    await expect.poll(() => bodyRows().at(-1).ariaRowIndex).toBe('100001')

    const { top, bottom } = box.getBoundingClientRect()
    expect(box.querySelector('table').ariaRowCount).toBe('100001')
    expect(bodyRows().length).toBeLessThan(25)
    expect(box.querySelector('th').getBoundingClientRect().top).toBeCloseTo(top + 1, 0)
    expect(bodyRows().at(-1).getBoundingClientRect().bottom).toBeCloseTo(bottom - 1, 0)
  })

  test('a row keeps its focus when scrolled away, and a range spans rows never rendered', async () => {
    const box = await mountVirtual(1000)
    await checkbox('P1').click()

    box.scrollTop = 500 * 44
    await expect.element(checkbox('P503')).toBeVisible()
    expect(document.activeElement.ariaLabel).toBe('Select P1')
    await checkbox('P503').click({ modifiers: ['Shift'] })

    await expect.element(page.getByText('503 selected')).toBeVisible()
  })

  test('a search starts again from the top, and so does clearing it', async () => {
    const box = await mountVirtual(1000)
    box.scrollTop = 900 * 44
    await expect.poll(names).toContain('P900')

    await page.getByRole('searchbox').fill('P77')
    await expect.poll(names).toMatch(/^P77 P770/)
    await page.getByRole('searchbox').fill('none')
    await button('Clear filters').click()

    await expect.poll(names).toMatch(/^P0 P1 P2 P3 P4 P5 P6 P7 P8 P9/)
  })
})
