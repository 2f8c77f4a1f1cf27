import { expect, test } from 'vitest'
import { h, nextTick, ref } from 'vue'
import { mount } from '#test/browser'
import { useImageStatus } from '.'

const picture = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"/>'
const broken = 'data:image/png,broken'

test('follows the element through each source', async () => {
  const src = ref()
  const image = ref()
  let status
  await mount({
    setup() {
      status = useImageStatus(image, src)
      return () => h('img', { ref: image, src: src.value })
    },
  })
  expect(status.value).toBe('error')

  src.value = picture
  await nextTick()
  expect(status.value).toBe('loading')
  await expect.poll(() => status.value).toBe('loaded')

  src.value = broken
  await expect.poll(() => status.value).toBe('error')
})

test.each([
  [picture, 'loaded'],
  [broken, 'error'],
])('catches an image that finished before mounting (%#)', async (src, expected) => {
  const image = Object.assign(new Image(), { src })
  await new Promise((resolve) => (image.onload = image.onerror = resolve))

  const shown = await mount({
    setup() {
      const status = useImageStatus(image, src)
      return () => h('p', status.value)
    },
  })

  expect(shown).toHaveTextContent(expected)
})
