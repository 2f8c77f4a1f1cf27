import { expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h } from 'vue'
import { mount } from '#test/browser'
import Basic from './demos/Basic.vue'

const note = page.getByText('Press Escape')

test.each([
  ['Escape', () => userEvent.keyboard('{Escape}')],
  ['a press outside', () => page.getByText('Elsewhere').click()],
  ['focus outside', () => userEvent.tab()],
])('%s closes a layer, which stays for its exit', async (_name, dismiss) => {
  await mount(() => h('div', { style: '--motion-fast: 60s' }, [h(Basic), h('button', 'Elsewhere')]))
  await page.getByText('Hint').click()
  await dismiss()
  await expect.element(page.getByText('Hint')).toHaveAttribute('aria-expanded', 'false')

  expect(note.element().getAnimations()).toHaveLength(1)
  note.element().getAnimations()[0].finish()
  await expect.element(note).not.toBeInTheDocument()
})
