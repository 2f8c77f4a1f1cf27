import { expect, test } from 'vitest'
import { h } from 'vue'
import { mount, takeWarnings } from '#test/browser'
import { createContext } from '@/lib/context'

const context = createContext('Owner')
const part = (name) =>
  h({
    setup() {
      const value = context.inject(name)
      return () => h('p', String(value))
    },
  })
const owner = (value, child) =>
  h({
    setup() {
      context.provide(value)
      return child
    },
  })

test('a part gets the nearest value, even a false one', async () => {
  const root = await mount(() => owner('outer', () => owner(false, () => part('Part'))))
  expect(root).toHaveTextContent('false')
})

test('a part that is outside, or cut off, warns only if it gave its name', async () => {
  expect(await mount(() => part())).toHaveTextContent('undefined')
  expect(takeWarnings()).toEqual([])

  await mount(() => owner('outer', () => owner(undefined, () => part('Part'))))
  expect(takeWarnings()).toEqual(['[Vue warn]: [vibe] Part belongs inside Owner.'])
})
