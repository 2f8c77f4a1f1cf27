import { expect, test } from 'vitest'
import { h, ref } from 'vue'
import { mount } from '#test/browser'
import { useContainerBreakpoint } from '.'

test('it follows the content box, step by step, and a replaced element', async () => {
  const [target, width] = [ref(), ref(0)]
  let size
  await mount({
    setup() {
      size = useContainerBreakpoint(target)
      return () => {
        const style = `box-sizing: content-box; padding: 20px; width: ${width.value}px`
        return h('div', { ref: target, key: width.value > 600, style })
      }
    },
  })
  const steps = [
    [383, 'xs', false],
    [384, 'sm', false],
    [576, 'md', true],
    [1023, 'lg', true],
    [1024, 'xl', true],
  ]

  for (const [pixels, name, isAboveMd] of steps) {
    width.value = pixels
    await expect.poll(() => size.width.value).toBe(pixels)
    expect([size.current.value, size.above('md'), size.below('md')]).toEqual([
      name,
      isAboveMd,
      !isAboveMd,
    ])
  }
})
