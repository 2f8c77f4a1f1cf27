import { expect, onTestFinished, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h, KeepAlive, reactive, ref } from 'vue'
import { VibeCarousel, VibeCarouselContent, VibeCarouselItem } from '@/components/vibe/carousel'
import { VibeChart } from '@/components/vibe/chart'
import { VibeCommandDialog } from '@/components/vibe/command'
import { VibeDataTable } from '@/components/vibe/data-table'
import { VibeOverflowRow } from '@/components/vibe/overflow-row'
import { VibeScrollArea } from '@/components/vibe/scroll-area'
import { VibeSidebar, VibeSidebarTrigger } from '@/components/vibe/sidebar'
import { VibeThemeProvider } from '@/components/vibe/theme-provider'
import { useAutoResize } from '@/composables/use-auto-resize'
import { useClickOutside } from '@/composables/use-click-outside'
import { useContainerBreakpoint } from '@/composables/use-container-breakpoint'
import { useFocusTrap } from '@/composables/use-focus-trap'
import { mount, settle } from '../support/browser'

const pageOf = (source) => (typeof source === 'function' ? { render: source } : source)

/** Mounts the first of two pages that are kept alive, and gives the ways between them. */
async function mountPages(first, second = () => h('button', 'Elsewhere')) {
  const pages = [pageOf(first), pageOf(second)]
  const at = ref(0)
  await mount(() => h('div', [h(KeepAlive, () => h(pages[at.value], { key: at.value }))]))

  async function go(index) {
    at.value = index
    // One frame for observers to report, and one for what they then ask for.
    await settle()
    await settle()
  }
  await go(0)
  return { leave: () => go(1), comeBack: () => go(0) }
}

const part = (name) => document.querySelector(`[data-slot=${name}]`)
const numbered = (length) => Array.from({ length }, (_, id) => ({ id, name: `Row ${id}` }))

async function wheelDown(area, y) {
  await userEvent.wheel(area, { delta: { y } })
  await expect.poll(() => area.scrollTop).toBeGreaterThan(0)
  await expect.poll(async () => area.scrollTop === (await settle(), area.scrollTop)).toBe(true)
}

async function mountScrolledTable() {
  const columns = [{ key: 'name', label: 'Name' }]
  const props = reactive({ rows: numbered(500), columns, rowKey: 'id', label: 'Rows' })
  const pages = await mountPages(() => h(VibeDataTable, { ...props, virtual: true }))
  const area = part('table-container')
  await wheelDown(area, 8000)
  return { ...pages, props, area }
}

test('a virtual table comes back with the same rows in view', async () => {
  const { leave, comeBack, area } = await mountScrolledTable()
  const { x, y } = area.getBoundingClientRect()
  const rowInView = () => document.elementFromPoint(x + 30, y + 200).textContent
  await expect.poll(rowInView).toMatch(/^Row 1\d\d$/)
  const before = rowInView()

  await leave()
  await comeBack()
  expect(rowInView()).toBe(before)
})

test('a virtual table that lost most of its rows meanwhile shows the rest', async () => {
  const { leave, comeBack, props } = await mountScrolledTable()
  await leave()
  props.rows = numbered(9)
  await comeBack()
  expect(document.querySelectorAll('tbody tr[aria-rowindex]')).toHaveLength(9)
})

test('a scroll area comes back to its end, and does not ask for more again', async () => {
  const onReachEnd = vi.fn()
  const { leave, comeBack } = await mountPages(() =>
    h(VibeScrollArea, { style: 'height: 100px', onReachEnd }, () =>
      h('p', { style: 'height: 300px' }),
    ),
  )
  await wheelDown(part('scroll-area'), 500)
  await leave()
  await comeBack()

  expect(part('scroll-area').scrollTop).toBe(200)
  expect(onReachEnd).toHaveBeenCalledOnce()
})

test("a palette's shortcuts rest, those added meanwhile too", async () => {
  const onSelect = vi.fn()
  const items = ref([{ label: 'One', shortcut: { keys: '1' }, onSelect }])
  const onOpen = vi.fn()
  const { leave, comeBack } = await mountPages(() =>
    h(VibeCommandDialog, { 'items': items.value, 'listen': true, 'onUpdate:open': onOpen }),
  )
  await leave()
  items.value = [...items.value, { label: 'Two', shortcut: { keys: '2' }, onSelect }]
  await userEvent.keyboard('12{Control>}k{/Control}')
  expect([onSelect.mock.calls, onOpen.mock.calls]).toEqual([[], []])

  await comeBack()
  await userEvent.keyboard('12')
  expect(onSelect).toHaveBeenCalledTimes(2)
})

test('a carousel keeps its slide, and plays only while it shows', async () => {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] })
  const onMove = vi.fn()
  const { leave, comeBack } = await mountPages(() =>
    h(
      VibeCarousel,
      { 'label': 'Photos', 'defaultValue': 1, 'autoplay': 1000, 'onUpdate:modelValue': onMove },
      () =>
        h(VibeCarouselContent, { style: 'pointer-events: none' }, () =>
          numbered(4).map(({ name }) => h(VibeCarouselItem, () => name)),
        ),
    ),
  )
  await leave()
  vi.advanceTimersByTime(1000)
  await comeBack()
  expect(onMove).not.toHaveBeenCalled()
  await expect.element(page.getByText('Row 1')).toBeInViewport({ ratio: 0.9 })

  vi.advanceTimersByTime(1000)
  expect(onMove.mock.calls).toEqual([[2]])
})

test('a chart comes back with the data and the colours that changed meanwhile', async () => {
  const { style } = document.body
  onTestFinished(() => style.removeProperty('--chart-1'))
  const data = ref([])
  const { leave, comeBack } = await mountPages(() =>
    h(VibeChart, {
      type: 'area',
      label: 'Rows',
      data: data.value,
      category: 'name',
      series: [{ key: 'id' }],
    }),
  )
  data.value = numbered(2)
  await leave()
  data.value = numbered(5)
  style.setProperty('--chart-1', 'rgb(255 0 0)')
  await settle()
  await comeBack()

  const canvas = document.querySelector('canvas')
  const pixels = () => canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height)
  await expect.poll(() => new Uint32Array(pixels().data.buffer).includes(0xff0000ff)).toBe(true)
})

test('an overflow row fits the items that it was given meanwhile', async () => {
  const items = ref(numbered(2))
  const { leave, comeBack } = await mountPages(() =>
    h(
      VibeOverflowRow,
      { items: items.value, gap: 0, style: 'width: 360px' },
      { item: ({ item }) => h('p', { style: 'width: 100px' }, item.name) },
    ),
  )
  await leave()
  items.value = numbered(10)
  await comeBack()
  await expect.element(page.getByRole('img', { name: '7 more' })).toBeVisible()
})

test('a focus trap and a listener for outside clicks let go, and take hold again', async () => {
  const [onOutside, onClick] = [vi.fn(), vi.fn()]
  const { leave, comeBack } = await mountPages(
    {
      setup() {
        const box = ref()
        useFocusTrap(box)
        useClickOutside(box, onOutside)
        return () => h('p', { ref: box }, h('button', 'Inside'))
      },
    },
    () => h('button', { onClick }, 'Elsewhere'),
  )
  await leave()
  await page.getByText('Elsewhere').click()
  expect([onClick.mock.calls.length, onOutside.mock.calls.length]).toEqual([1, 0])

  await comeBack()
  await expect.element(page.getByText('Inside')).toHaveFocus()
})

test('a breakpoint holds, and a textarea fits the text that it was given meanwhile', async () => {
  const text = ref('One')
  let size
  const { leave, comeBack } = await mountPages({
    setup() {
      const box = ref()
      size = useContainerBreakpoint(box)
      useAutoResize(box, { text })
      return () => h('textarea', { ref: box, value: text.value, style: 'width: 600px' })
    },
  })
  await leave()
  expect(size.current.value).toBe('md')
  text.value = 'Line\n'.repeat(8)
  await comeBack()

  const textarea = document.querySelector('textarea')
  await expect.poll(() => textarea.scrollHeight - textarea.clientHeight).toBe(0)
})

test('a trigger drives the sidebar of the page that shows', async () => {
  const withSidebar = () => h('div', [h(VibeSidebar, { remember: false }), h(VibeSidebarTrigger)])
  const { leave, comeBack } = await mountPages(withSidebar, () => withSidebar())
  await leave()
  await comeBack()
  await page.getByRole('button', { name: 'Toggle sidebar' }).click()
  expect(part('sidebar')).toHaveAttribute('data-collapsed')
})

test('the page has the theme of the provider that shows, and no token of the other', async () => {
  const themed = (theme) => () => h(VibeThemeProvider, { theme: { theme } })
  const { leave, comeBack } = await mountPages(
    themed({ radius: '1px', ring: 'red' }),
    themed({ radius: '2px' }),
  )
  const tokens = () =>
    ['--radius', '--ring'].map((name) => document.documentElement.style.getPropertyValue(name))

  await leave()
  expect(tokens()).toEqual(['2px', ''])
  await comeBack()
  expect(tokens()).toEqual(['1px', 'red'])
})
