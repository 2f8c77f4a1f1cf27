import { expect, test } from 'vitest'
import { page } from 'vitest/browser'
import { h, ref } from 'vue'
import { mount, textContrast } from '#test/browser'
import { VibeAvatar, VibeAvatarGroup } from '.'

const picture = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"/>'

test.each([
  ['Ada Lovelace', 'AL'],
  ['  jean  de la fontaine ', 'JF'],
  ['Cher', 'C'],
  ['e\u0301mile Zola', 'E\u0301Z'],
  ['👩‍🚀 Crew', '👩‍🚀C'],
])('%s has the readable initials %s', async (name, initials) => {
  const avatar = await mount(() => h(VibeAvatar, { name }))

  expect(avatar.textContent).toBe(initials)
  expect(textContrast(avatar)).toBeGreaterThanOrEqual(4.5)
})

test('falls back from a broken picture, and tries the next one', async () => {
  const src = ref('data:image/png,broken')
  const avatar = await mount(() => h(VibeAvatar, { name: 'Ada Lovelace', src: src.value }))

  await expect.poll(() => avatar.querySelector('img')).toBeNull()
  expect(avatar.textContent).toBe('AL')

  src.value = picture
  await expect.poll(() => avatar.textContent).toBe('')
  expect(avatar.querySelector('img')).toBeVisible()
})

test('is one image, named by its label or its name, or is skipped', async () => {
  const avatars = [
    { name: 'Ada', src: picture },
    { name: 'Bo', label: 'Owner' },
    { name: 'Cy', label: '' },
    { name: ' ' },
  ]
  await mount(() =>
    h(VibeAvatarGroup, { label: 'Team' }, () => avatars.map((props) => h(VibeAvatar, props))),
  )

  const images = page.getByRole('group', { name: 'Team' }).getByRole('img').elements()
  expect(images.map((image) => image.ariaLabel)).toEqual(['Ada', 'Owner'])
})
