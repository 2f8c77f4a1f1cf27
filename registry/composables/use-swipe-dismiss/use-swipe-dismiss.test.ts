import { expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { mount } from '#test/browser'
import { swipe } from '#test/touch'
import Basic from './demos/Basic.vue'

const card = page.getByText('Your export is ready')

test.each([
  ['a long swipe', { x: 180 }],
  ['a long swipe the other way', { x: -180 }],
  ['a short flick', { x: 80, duration: 40 }],
])('%s dismisses', async (_name, gesture) => {
  await mount(Basic)
  await swipe(card.element(), gesture)
  await expect.element(card).not.toBeInTheDocument()
})

test.each([
  ['a short, slow swipe', { x: 80 }],
  ['a swipe across', { y: 180 }],
  ['a cancelled swipe', { x: 180, end: 'touchCancel' }],
])('after %s it is back in place', async (_name, gesture) => {
  await mount(Basic)
  await swipe(card.element(), gesture)
  await expect.poll(() => card.element().style.transform).toBe('')
})

test('a mouse drags it by its handle', async () => {
  await mount(Basic)
  await userEvent.dragAndDrop(card, card, {
    sourcePosition: { x: 20, y: 20 },
    targetPosition: { x: 300, y: 20 },
  })
  await expect.element(card).not.toBeInTheDocument()
})
