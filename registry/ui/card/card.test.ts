import { expect, test } from 'vitest'
import { page } from 'vitest/browser'
import { h } from 'vue'
import { mount } from '#test/browser'
import {
  VibeCard,
  VibeCardAction,
  VibeCardFooter,
  VibeCardHeader,
  VibeCardMedia,
  VibeCardTitle,
} from '.'

const boxOf = (text) => page.getByText(text).element().getBoundingClientRect()

test.each([
  ['ltr', 'right'],
  ['rtl', 'left'],
])('the action sits beside the heading, at the far edge (%s)', async (dir, edge) => {
  const header = () => [
    h(VibeCardTitle, { as: 'h2' }, () => 'Plan'),
    h(VibeCardAction, () => 'Edit'),
  ]
  const card = await mount(() =>
    h(VibeCard, { as: 'article', dir }, () => h(VibeCardHeader, header)),
  )

  await expect.element(page.getByRole('article').getByRole('heading', { level: 2 })).toBeVisible()
  expect(boxOf('Edit').top).toBe(boxOf('Plan').top)
  expect(Math.abs(card.getBoundingClientRect()[edge] - boxOf('Edit')[edge])).toBe(21)
})

test('media reaches the edges, and the footer stays at the foot of a stretched card', async () => {
  const parts = () => [h(VibeCardMedia, () => 'Picture'), h(VibeCardFooter, () => 'Foot')]
  const card = await mount(() => h(VibeCard, { size: 'sm', style: 'height: 300px' }, parts))
  const { top, bottom, width } = card.getBoundingClientRect()

  expect(boxOf('Picture')).toMatchObject({ top: top + 1, width: width - 2 })
  expect(boxOf('Foot').bottom).toBe(bottom - 17)
})
