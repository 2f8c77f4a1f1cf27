import { expect, test } from 'vitest'
import { page } from 'vitest/browser'
import { h } from 'vue'
import { InboxIcon } from '@/components/vibe/icon'
import { mount } from '#test/browser'
import { VibeEmpty } from '.'

test('renders only the parts that it is given', async () => {
  const empty = await mount(() => h(VibeEmpty, { title: 'No mail' }))

  expect([...empty.children].map((part) => part.localName)).toEqual(['p'])
})

test('the title can be a heading, and the icon is decoration', async () => {
  const empty = await mount(() =>
    h(VibeEmpty, { title: 'No mail', titleAs: 'h2', icon: InboxIcon }),
  )

  await expect.element(page.getByRole('heading', { level: 2, name: 'No mail' })).toBeVisible()
  expect(empty.querySelector('[aria-hidden] svg')).toBeVisible()
})

test('slots take the place of the icon and the description', async () => {
  const slots = { media: () => 'A', default: () => 'C', actions: () => 'D' }
  const empty = await mount(() =>
    h(VibeEmpty, { title: 'B', description: 'x', icon: InboxIcon }, slots),
  )

  expect(empty.textContent).toBe('ABCD')
  expect(empty.querySelector('svg')).toBeNull()
})
