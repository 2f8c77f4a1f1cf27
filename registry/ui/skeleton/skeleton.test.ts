import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { h, nextTick, ref } from 'vue'
import { mount } from '#test/browser'
import { VibeSkeleton } from '.'

test('lines of text are as tall as the text that they stand for', async () => {
  const element = await mount(() =>
    h(VibeSkeleton, { variant: 'text', lines: 3, style: 'line-height: 22px' }),
  )

  expect(element.offsetHeight).toBe(66)
  expect(element.lastElementChild.offsetWidth).toBeLessThan(element.offsetWidth)
  expect(element).toHaveAttribute('aria-hidden', 'true')
})

test('it takes the size of its content, which is out of reach until loaded', async () => {
  const loading = ref(true)
  const content = () => h('button', { style: 'width: 90px; height: 30px' }, 'Pay')
  const root = await mount(() => h('div', h(VibeSkeleton, { loading: loading.value }, content)))

  await userEvent.tab()
  expect(root.firstElementChild.getBoundingClientRect()).toMatchObject({ width: 90, height: 30 })
  expect(root.querySelector('button')).not.toBeVisible()
  expect(root.querySelector('button')).not.toHaveFocus()

  loading.value = false
  await nextTick()
  expect(root.firstElementChild).toHaveRole('button')
})

test.each([true, false])('animated: %s', async (animated) => {
  const element = await mount(() => h(VibeSkeleton, { animated }))

  expect(element.getAnimations()).toHaveLength(Number(animated))
})
