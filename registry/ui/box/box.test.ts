import { expect, test, vi } from 'vitest'
import { page } from 'vitest/browser'
import { h } from 'vue'
import { mount } from '#test/browser'
import { VibeBox } from '.'

test('is a div by default', async () => {
  const box = await mount(() => h(VibeBox, { class: 'p-4' }, () => 'Text'))

  expect(box.outerHTML).toBe('<div class="vibe-box p-4" data-slot="box">Text</div>')
})

test('attributes and listeners reach the chosen element', async () => {
  const onClick = vi.fn()
  const box = await mount(() => h(VibeBox, { as: 'button', type: 'reset', onClick }, () => 'Clear'))

  await page.getByRole('button', { name: 'Clear' }).click()

  expect(box.type).toBe('reset')
  expect(onClick).toHaveBeenCalledOnce()
})

test('a component gets its props and the content', async () => {
  const as = (props, { slots }) => h('p', [props.greeting, slots.default()])

  expect(await mount(() => h(VibeBox, { as, greeting: 'Hi ' }, () => 'Ada'))).toHaveTextContent(
    'Hi Ada',
  )
})
