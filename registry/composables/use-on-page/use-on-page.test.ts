import { expect, test } from 'vitest'
import { h, KeepAlive, ref } from 'vue'
import { mount, settle } from '#test/browser'
import { useOnPage } from '.'

test('it follows the page, even in a component that mounts while the page is away', async () => {
  const [isShown, count, flags] = [ref(true), ref(1), []]
  const Part = { setup: () => flags.push(useOnPage()) && (() => h('p')) }
  const Page = {
    render: () =>
      h(
        'div',
        Array.from({ length: count.value }, () => h(Part)),
      ),
  }
  await mount(() => h(KeepAlive, () => (isShown.value ? h(Page) : null)))
  const read = () => settle().then(() => flags.map((flag) => flag.value))

  expect(await read()).toEqual([true])
  isShown.value = false
  expect(await read()).toEqual([false])
  count.value = 2
  expect(await read()).toEqual([false, false])
  isShown.value = true
  expect(await read()).toEqual([true, true])
})

test('outside a component it is true, with no warning', () => {
  expect(useOnPage().value).toBe(true)
})
