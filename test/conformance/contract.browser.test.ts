import { expect, test } from 'vitest'
import { h, inject } from 'vue'
import { resolveIcon } from '@/components/vibe/icon'
import { cn } from '@/lib/cn'
import { mount } from '../support/browser'
import { createInspector } from './contract-live'

// demos.browser.test.ts runs these checks on the catalogue. Here, each has a fault planted for it.

const part = (classes, ...children) => h('p', { 'class': classes, 'data-slot': 'sample' }, children)
const merged = (props) => cn('vibe-sample p-2', props.class)

async function faultsOf(render) {
  const Sample = {
    props: { class: null, icon: null, items: Array },
    setup: (props) => {
      const parent = inject('parent', undefined)
      return () => render(props, parent)
    },
  }
  await mount({
    provide: { parent: { name: 'Parent' } },
    render: () => h(Sample, { items: [{ label: 'One' }] }),
  })
  const inspector = createInspector([['Sample', Sample]])
  await inspector.inspectPage()
  return (await inspector.finish()).map(({ message }) => message)
}

test('a component that keeps the contract has no faults', async () => {
  const render = (props) => part(merged(props), props.icon && h(resolveIcon(props.icon)))
  expect(await faultsOf(render)).toEqual([])
})

test.for([
  ['has no data-slot', (props) => part(merged(props), h('b', { class: 'vibe-inner' }))],
  ['has no class vibe-inner', (props) => part(merged(props), h('b', { 'data-slot': 'inner' }))],
  ['Sample has no data-slot', (props) => h('p', { class: props.class })],
  ['lands 0 times', () => part('vibe-sample')],
  ['lands 2 times', (props) => part(merged(props), h('b', { class: props.class }))],
  ['lands on an inner element', (props) => h('div', part(merged(props)))],
  ['does not win: p-2', (props) => part(['vibe-sample p-2', props.class])],
  ['does not win: p-7', (props) => part(cn(props.class, 'vibe-sample p-2'))],
  ['throws on its own', (props, parent) => part(merged(props), parent.name)],
  ['throws for a null items', (props) => part(merged(props), props.items.length)],
  ['does not draw a named icon', (props) => part(merged(props), props.icon && h(props.icon))],
  ['does not draw a named icon', (props) => part(merged(props), h(props.items?.[0].icon ?? 'b'))],
])('it sees that one %s', async ([message, render]) => {
  expect(await faultsOf(render)).toContainEqual(expect.stringContaining(message))
})
