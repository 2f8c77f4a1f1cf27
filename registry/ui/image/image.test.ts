import { expect, test, vi } from 'vitest'
import { page } from 'vitest/browser'
import { h, nextTick, ref } from 'vue'
import { mount, settle } from '#test/browser'
import { VibeImage } from '.'

const picture = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="8" height="80"/>'
const broken = 'data:image/png,broken'

test('holds its room under a placeholder, and loads only once it is scrolled near', async () => {
  const src = URL.createObjectURL(await (await fetch(picture)).blob())
  const onLoad = vi.fn()
  const props = { src, alt: 'Plan', width: 200, height: 100, onLoad }
  const root = await mount(() =>
    h('div', { style: 'padding-top: 20000px' }, h(VibeImage, props, { placeholder: () => 'Wait' })),
  )
  const box = root.firstElementChild
  await settle()
  expect([box.textContent, box.offsetHeight, onLoad.mock.calls.length]).toEqual(['Wait', 100, 0])

  box.scrollIntoView()

  await expect.element(box).toHaveAttribute('data-status', 'loaded')
  expect([box.textContent, box.offsetHeight, onLoad.mock.calls.length]).toEqual(['', 100, 1])
})

test('tries the second source without the first one’s srcset', async () => {
  const props = { src: broken, srcset: `${broken} 1x`, fallbackSrc: picture, alt: 'Plan' }
  const box = await mount(() => h(VibeImage, props))

  await expect.element(box).toHaveAttribute('data-status', 'loaded')
  expect(box.querySelector('img')).toHaveAttribute('src', picture)
})

test.each([undefined, broken, `${broken}-too`])(
  'keeps its name and size when nothing loads, then takes a new source (%#)',
  async (fallbackSrc) => {
    const src = ref(broken)
    const box = await mount(() =>
      h(VibeImage, { src: src.value, fallbackSrc, alt: 'Plan', ratio: 2, width: 200 }),
    )

    await expect.poll(() => box.querySelector('img')).toBeNull()
    await expect.element(page.getByRole('img', { name: 'Plan' })).toBeVisible()
    expect(box.offsetHeight).toBe(100)

    src.value = picture
    await nextTick()
    await expect.element(box).toHaveAttribute('data-status', 'loaded')
  },
)
