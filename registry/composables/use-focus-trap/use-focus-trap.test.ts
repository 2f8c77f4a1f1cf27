import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h, ref } from 'vue'
import { mount } from '#test/browser'
import { useFocusTrap } from '.'
import Basic from './demos/Basic.vue'

const button = (name) => page.getByRole('button', { name, exact: true })

const Trap = {
  props: ['options'],
  setup(props, { slots }) {
    const element = ref()
    useFocusTrap(element, props.options)
    return () => h('div', { ref: element }, slots.default?.())
  },
}

test('focus goes in, wraps both ways, and comes back after Escape', async () => {
  await mount(Basic)
  await button('Discard draft').click()
  await expect.element(button('Keep')).toHaveFocus()

  await userEvent.tab({ shift: true })
  await expect.element(button('Discard')).toHaveFocus()
  await userEvent.tab()
  await expect.element(button('Keep')).toHaveFocus()

  await userEvent.keyboard('{Escape}')
  await expect.element(button('Discard draft')).toHaveFocus()
})

test('with no control inside, the element holds focus until it is disabled', async () => {
  const enabled = ref(true)
  const element = await mount(() => h(Trap, { options: { enabled } }, () => 'Please wait'))

  await userEvent.tab()
  await expect.element(element).toHaveFocus()
  enabled.value = false
  await expect.element(element).not.toHaveAttribute('tabindex')
})

test('Escape ends only the inner of two traps, and the outer resumes', async () => {
  const [isInnerOpen, second, onEscape] = [ref(false), ref(), vi.fn()]
  const inner = { onEscape: () => (isInnerOpen.value = false) }
  const Outer = () => [
    h('button', 'First'),
    h(
      'button',
      { ref: (el) => (second.value = el), onClick: () => (isInnerOpen.value = true) },
      'Second',
    ),
  ]
  await mount(() => [
    h(Trap, { options: { initialFocus: second, onEscape } }, Outer),
    isInnerOpen.value && h(Trap, { options: inner }, () => h('button', 'Inner')),
  ])

  await expect.element(button('Second')).toHaveFocus()
  await userEvent.keyboard('{Enter}')
  await expect.element(button('Inner')).toHaveFocus()
  await userEvent.keyboard('{Escape}')

  await expect.element(button('Second')).toHaveFocus()
  expect(onEscape).not.toHaveBeenCalled()
})
