import { expect, test } from 'vitest'
import { h } from 'vue'
import { mount } from '#test/browser'
import { useDirection } from '.'

const Reader = {
  props: ['dir'],
  setup(props) {
    const dir = useDirection(() => props.dir)
    return () => h('p', { dir: dir.value })
  },
}

test('it follows the page, there and back', async () => {
  const reader = await mount(Reader)

  for (const dir of ['rtl', 'ltr']) {
    document.documentElement.dir = dir
    await expect.poll(() => reader.dir).toBe(dir)
  }
})

test('it reads the nearest attribute, unless it is given a direction', async () => {
  const root = await mount(() => h('div', { dir: 'rtl' }, [h(Reader), h(Reader, { dir: 'ltr' })]))

  expect([...root.children].map((reader) => reader.dir)).toEqual(['rtl', 'ltr'])
})
