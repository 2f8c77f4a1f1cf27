import { expect, test } from 'vitest'
import { h } from 'vue'
import { mount } from '#test/browser'
import { ContainerBreakpoints } from '@/composables/use-container-breakpoint'
import {
  ResponsiveBreakpoints,
  VibeResponsiveContainer,
  VibeResponsiveGrid,
  VibeResponsiveStack,
} from '.'

const columnsOf = (grid) => getComputedStyle(grid).gridTemplateColumns.split(' ').length

test.each(ResponsiveBreakpoints)('alone, grid and stack change exactly at %s', async (name) => {
  const root = await mount(() =>
    h('div', [
      h(VibeResponsiveGrid, { id: 'grid', cols: 2, [`cols-${name}`]: 5 }),
      h(VibeResponsiveStack, { id: 'stack', breakpoint: name }),
    ]),
  )
  function layoutAt(width) {
    root.style.width = `${width}px`
    const { flexDirection } = getComputedStyle(root.querySelector('#stack'))
    return [columnsOf(root.querySelector('#grid')), flexDirection]
  }

  const start = ContainerBreakpoints[name] * 16
  expect(layoutAt(start - 1)).toEqual([2, 'column'])
  expect(layoutAt(start)).toEqual([5, 'row'])
  expect(layoutAt(2000)).toEqual([5, 'row'])
})

test('in a container they follow its width, and a nested grid keeps its own columns', async () => {
  const inner = () => h(VibeResponsiveGrid, { id: 'inner' })
  const outer = () =>
    h(VibeResponsiveGrid, { id: 'outer', colsLg: 3, style: 'width: 200px' }, inner)
  const root = await mount(() => h(VibeResponsiveContainer, { name: 'page' }, outer))

  expect(getComputedStyle(root).container).toBe('page / inline-size')
  expect(columnsOf(root.querySelector('#outer'))).toBe(3)
  expect(columnsOf(root.querySelector('#inner'))).toBe(1)
})
