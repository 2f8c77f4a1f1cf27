import { expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { mount } from '#test/browser'
import Basic from './demos/Basic.vue'

const panel = page.getByRole('dialog')

test('it opens under its trigger, which closes it again, as Escape does', async () => {
  const trigger = await mount(Basic)
  for (const close of [() => userEvent.click(trigger), () => userEvent.keyboard('{Escape}')]) {
    await userEvent.click(trigger)
    await expect.element(panel).toHaveFocus()
    await expect
      .poll(() => panel.element().getBoundingClientRect().top)
      .toBe(trigger.getBoundingClientRect().bottom + 6)
    await close()
    await expect.element(panel).not.toBeInTheDocument()
    await expect.element(trigger).toHaveFocus()
  }
})
