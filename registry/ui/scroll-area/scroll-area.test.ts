import { expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { h, ref } from 'vue'
import { mount } from '#test/browser'
import { VibeScrollArea } from '.'

const edgesOf = (area) => Object.keys(area.dataset).filter((key) => key.startsWith('more'))

test('is a named tab stop only while its content overflows', async () => {
  const height = ref(50)
  const content = () => h('div', { style: { height: `${height.value}px` } })
  const area = await mount(() =>
    h(VibeScrollArea, { label: 'Log', style: 'height: 100px' }, content),
  )
  expect(area).not.toHaveAttribute('tabindex')

  height.value = 500
  await expect.element(area).toHaveAttribute('tabindex', '0')
  await userEvent.keyboard('{Tab}{ArrowDown}')

  expect(area).toHaveAccessibleName('Log')
  await expect.poll(() => area.scrollTop).toBeGreaterThan(0)
})

test('fades the edges with more beyond them, and reports the end each time', async () => {
  const count = ref(10)
  const onReachEnd = vi.fn(() => (count.value += 10))
  const rows = () => Array.from({ length: count.value }, () => h('p', 'Row'))
  const area = await mount(() =>
    h(VibeScrollArea, { fade: true, style: 'height: 100px', onReachEnd }, rows),
  )
  expect(edgesOf(area)).toEqual(['moreBottom'])
  expect(getComputedStyle(area).maskImage).toContain('gradient')

  for (const times of [1, 2]) {
    area.scrollTop = area.scrollHeight
    await expect.poll(() => onReachEnd).toHaveBeenCalledTimes(times)
    await expect.poll(() => edgesOf(area).sort()).toEqual(['moreBottom', 'moreTop'])
  }
})

test.each([
  ['ltr', 'moreRight'],
  ['rtl', 'moreLeft'],
])('starts with more on the far side (%s)', async (dir, edge) => {
  const wide = () => h('p', { style: 'width: 3000px' }, 'Wide')
  const area = await mount(() => h(VibeScrollArea, { dir, orientation: 'horizontal' }, wide))

  expect(edgesOf(area)).toEqual([edge])
})
