import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h, ref } from 'vue'
import { mount } from '#test/browser'
import { useClickOutside } from '.'
import Basic from './demos/Basic.vue'

async function setUp(options) {
  const handler = vi.fn()
  await mount({
    setup() {
      const target = ref()
      useClickOutside(target, handler, options)
      return () => [
        h('button', { onClick: (event) => event.stopPropagation() }, 'Outside'),
        h('p', { ref: target }, [h('b', 'Inside')]),
        h('p', { class: 'spared' }, 'Spared'),
      ]
    },
  })
  return handler
}

test('it hears a click or key outside, even a stopped one, and nothing else', async () => {
  const handler = await setUp({ ignore: ['.spared'] })

  await page.getByText('Inside').click()
  await page.getByText('Spared').click()
  await userEvent.dragAndDrop(page.getByText('Inside'), page.getByText('Outside'))
  expect(handler).not.toHaveBeenCalled()

  await page.getByText('Outside').click()
  await userEvent.keyboard('{Enter}')
  expect(handler).toHaveBeenCalledTimes(2)
})

test('it is silent while disabled', async () => {
  const enabled = ref(false)
  const handler = await setUp({ enabled })

  await page.getByText('Outside').click()
  enabled.value = true
  await page.getByText('Outside').click()

  expect(handler).toHaveBeenCalledOnce()
})

test('an ignored trigger opens and closes its panel', async () => {
  await mount(Basic)
  const trigger = page.getByRole('button')

  for (const expanded of ['true', 'false']) {
    await trigger.click()
    await expect.element(trigger).toHaveAttribute('aria-expanded', expanded)
  }
})
