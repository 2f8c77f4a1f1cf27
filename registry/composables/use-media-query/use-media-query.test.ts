import { expect, test } from 'vitest'
import { page } from 'vitest/browser'
import { effectScope, h, nextTick, ref } from 'vue'
import { hydrate, mount, settle } from '#test/browser'
import { useMediaQuery } from '.'

function reader(query, seen, options) {
  return {
    setup() {
      const matches = useMediaQuery(query, options)
      return () => (seen.push(matches.value), h('p', String(matches.value)))
    },
  }
}

test('it is right from the first render, and follows the window and the query', async () => {
  const query = ref('(width > 800px)')
  const seen = []
  await mount(reader(query, seen))

  await page.viewport(600, 400)
  await expect.poll(() => seen).toEqual([true, false])
  query.value = '(width > 500px)'
  await expect.poll(() => seen).toEqual([true, false, true])
})

test('it hydrates with the server’s answer, then gives the real one', async () => {
  const seen = []
  await hydrate(reader('(width < 1px)', seen, { serverValue: true }), '<p>true</p>')
  await nextTick()

  expect(seen).toEqual([true, false])
})

test('it works outside a component, and stops with its scope', async () => {
  const scope = effectScope()
  const matches = scope.run(() => useMediaQuery('(width > 800px)'))
  scope.stop()

  await page.viewport(600, 400)
  await settle()
  expect(matches.value).toBe(true)
})
