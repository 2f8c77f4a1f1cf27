import { Chart } from 'chart.js'
import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h, reactive } from 'vue'
import { mount, unmountAll } from '#test/browser'
import { ChartTypes, VibeChart } from '.'

async function mountChart(overrides) {
  const props = reactive({
    label: 'Sales',
    category: 'month',
    data: [
      { month: 'Jan', web: 1200, shop: 300 },
      { month: 'Feb', web: null, shop: '450' },
      { month: '<b>Mar</b>', web: 900, shop: NaN },
    ],
    series: [{ key: 'web', label: 'Web' }, { key: 'shop' }],
    style: 'width: 400px; --chart-1: rgb(255 0 0)',
    ...overrides,
  })
  const figure = await mount(() => h(VibeChart, props, { center: ({ total }) => `Total ${total}` }))
  return { figure, props }
}

const canvas = () => document.querySelector('canvas')
const tooltip = () => page.getByRole('status').element().textContent

/** How many of the canvas's pixels are exactly this opaque colour. */
function pixelsOf(...rgb) {
  const { width, height } = canvas()
  const copy = new OffscreenCanvas(width, height).getContext('2d')
  copy.drawImage(canvas(), 0, 0)
  const [wanted] = new Uint32Array(new Uint8Array([...rgb, 255]).buffer)
  return new Uint32Array(copy.getImageData(0, 0, width, height).data.buffer).filter(
    (pixel) => pixel === wanted,
  ).length
}

test.each(ChartTypes)('a %s chart draws in the token’s colour, and follows it', async (type) => {
  const { figure } = await mountChart({ type })
  await expect.poll(() => pixelsOf(255, 0, 0)).toBeGreaterThan(10)

  figure.style.setProperty('--chart-1', 'rgb(0 0 255)')

  await expect.poll(() => pixelsOf(0, 0, 255)).toBeGreaterThan(10)
  expect(pixelsOf(255, 0, 0)).toBe(0)
})

test('follows dark mode, even where the app turns transitions off to switch', async () => {
  await mount(() => h('style', '* { transition: none !important }'))
  await mountChart()
  const tickColor = () => Chart.getChart(canvas()).options.scales.x.ticks.color
  const light = tickColor()

  document.documentElement.className = 'dark'

  await expect.poll(tickColor).not.toBe(light)
})

test('a table holds every value in the locale, with gaps named and text kept as text', async () => {
  await mountChart({ locale: 'de' })
  const { rows } = page.getByRole('table', { name: 'Sales' }).element()

  expect([...rows].map((row) => [...row.cells].map((cell) => cell.textContent))).toEqual([
    ['', 'Web', 'shop'],
    ['Jan', '1.200', '300'],
    ['Feb', 'No value', '450'],
    ['<b>Mar</b>', '900', 'No value'],
  ])
})

test.each([
  ['ltr', '{ArrowRight}'],
  ['rtl', '{ArrowLeft}'],
])('the keyboard steps the tooltip, which stays inside the chart (%s)', async (dir, key) => {
  document.documentElement.dir = dir
  const { figure } = await mountChart({ style: 'width: 240px' })

  await userEvent.keyboard(`{Tab}${key}${key}`)
  expect(tooltip()).toBe('FebWebNo valueshop450')
  const box = figure.querySelector('.vibe-chart-tooltip').getBoundingClientRect()
  expect(box.left).toBeGreaterThanOrEqual(figure.getBoundingClientRect().left - 1)
  expect(box.right).toBeLessThanOrEqual(figure.getBoundingClientRect().right + 1)

  await userEvent.keyboard('{Escape}')
  expect(tooltip()).toBe('')
})

test.each([
  [{ type: 'line' }, { x: 390, y: 100 }, '<b>Mar</b>Web900'],
  [{ type: 'bar', horizontal: true }, { x: 200, y: 20 }, 'JanWeb1,200'],
  [{ type: 'donut' }, { x: 300, y: 120 }, 'Jan1,200'],
])('the pointer opens the tooltip of %o', async (props, position, text) => {
  await mountChart(props)

  await userEvent.hover(canvas(), { position })
  await expect.poll(tooltip).toContain(text)

  await userEvent.hover(page.getByRole('group', { name: 'Legend' }))
  await expect.poll(tooltip).toBe('')
})

test('the legend switches a series, or a slice, off', async () => {
  const onUpdate = vi.fn()
  const { figure, props } = await mountChart({ 'type': 'bar', 'onUpdate:hiddenKeys': onUpdate })

  await page.getByRole('button', { name: 'Web', pressed: true }).click()
  await expect.poll(() => pixelsOf(255, 0, 0)).toBe(0)
  expect(onUpdate).toHaveBeenCalledExactlyOnceWith(['web'])

  props.type = 'donut'
  await expect.element(figure).toHaveTextContent('Total 2100')
  await page.getByRole('button', { name: 'Jan' }).click()
  expect(figure).toHaveTextContent('Total 900')
})

test('series of one colour still differ, by dash or by pattern', async () => {
  const { props } = await mountChart({
    series: ['web', 'shop'].map((key) => ({ key, color: 'black' })),
  })
  const drawn = (option) => Chart.getChart(canvas()).data.datasets.map((dataset) => dataset[option])

  expect(drawn('borderDash')).toEqual([[], [7, 5]])
  props.type = 'bar'
  await expect
    .poll(() => drawn('backgroundColor'))
    .toEqual(['rgb(0, 0, 0)', expect.any(CanvasPattern)])
})

test('with no values it says so at the same height, and draws once they come', async () => {
  const { figure, props } = await mountChart({ type: 'bar', data: [{ month: 'Jan' }] })
  expect([figure.textContent, figure.offsetHeight, canvas()]).toEqual(['No data', 240, null])

  props.data[0].web = 5

  await expect.poll(() => canvas() && pixelsOf(255, 0, 0)).toBeGreaterThan(10)
})

test('shrinks with its parent, and leaves nothing behind', async () => {
  const { props } = await mountChart()

  props.style = 'width: 200px'
  await expect.poll(() => canvas().clientWidth).toBe(200)
  unmountAll()

  expect(Object.keys(Chart.instances)).toEqual([])
})
