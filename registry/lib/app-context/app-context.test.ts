import { expect, test, vi } from 'vitest'
import { h, inject, provide } from 'vue'
import { mount, unmountAll } from '#test/browser'
import { renderDetached, useAppContext } from '.'

const plugin = { install: (app) => app.provide('place', 'app') }
const Reader = {
  setup() {
    const place = inject('place')
    return () => h('output', place)
  },
}
const read = () => [...document.querySelectorAll('output')].map((each) => each.textContent)

test('content injects from its caller, else from the app, and goes with the app', async () => {
  const outside = useAppContext()
  const onRemoved = vi.fn()
  let inside
  const Caller = {
    setup() {
      inside = useAppContext()
      provide('place', 'component')
      return () => null
    },
  }
  await mount(Caller, { plugins: [plugin] })

  for (const context of [inside, outside]) renderDetached(context(), () => h(Reader), onRemoved)
  expect(read()).toEqual(['component', 'app'])

  unmountAll()
  expect(read()).toEqual([])
  expect(onRemoved).toHaveBeenCalledTimes(2)
})
