import { flushPromises, mount } from '@vue/test-utils'
import { describe, expect, test, vi } from 'vitest'

const demos = Object.entries(import.meta.glob('../catalogue/**/*.vue', { eager: true }))

describe.each(['attached', 'detached'])('%s', (place) => {
  test.each(demos)('%s mounts quietly', async (_path, demo) => {
    const errors = vi.spyOn(console, 'error').mockClear()
    const wrapper = mount(demo.default, { attachTo: place === 'attached' ? document.body : null })
    await flushPromises()
    const html = wrapper.html({ raw: true })
    wrapper.unmount()

    expect(html).toMatch(/<\w/)
    expect(errors).not.toHaveBeenCalled()
  })
})
