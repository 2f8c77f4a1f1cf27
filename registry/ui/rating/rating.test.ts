import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h } from 'vue'
import { mount } from '#test/browser'
import { VibeField } from '@/components/vibe/field'
import { VibeRating } from '.'

const fills = (root) =>
  [...root.querySelectorAll('[style*=width]')].map((each) => parseInt(each.style.width))

test('keys set and clear the score, and so does a second press', async () => {
  const onUpdate = vi.fn()
  await mount(() => h(VibeRating, { 'clearable': true, 'onUpdate:modelValue': onUpdate }))

  await userEvent.keyboard('{Tab} {ArrowRight}{ArrowDown}{ArrowLeft}{Delete}')
  await page.getByRole('radio', { name: '4 out of 5' }).click()
  await page.getByRole('radio', { name: '4 out of 5' }).click()

  expect(onUpdate.mock.calls.flat()).toEqual([1, 2, 3, 2, null, 4, null])
  expect(document.querySelector(':checked')).toBeNull()
})

test('hovering previews a score without giving it', async () => {
  const root = await mount(() => h(VibeRating, { defaultValue: 1, max: 3 }))

  await page.getByRole('radio', { name: '2 out of 3' }).hover()
  expect(fills(root)).toEqual([100, 100, 0])
  await userEvent.unhover(root)
  expect(fills(root)).toEqual([100, 0, 0])
})

test('read-only, it is an image of a fraction, named with its field', async () => {
  const root = await mount(() =>
    h(VibeField, { label: 'Food' }, () =>
      h(VibeRating, { modelValue: 1.4, max: 3, readonly: true }),
    ),
  )

  expect(fills(root)).toEqual([100, 40, 0])
  await expect.element(page.getByRole('img', { name: 'Food 1.4 out of 3' })).toBeVisible()
})

test('a read-only score is a tab stop only when a form submits it', async () => {
  const root = await mount(() =>
    h('div', [h(VibeRating, { readonly: true }), h(VibeRating, { readonly: true, name: 'score' })]),
  )

  await userEvent.tab()

  expect(root.lastChild).toHaveFocus()
})

test('`icon` takes a name', async () => {
  const root = await mount(() => h(VibeRating, { icon: 'heart', max: 1 }))

  expect(root.querySelectorAll('svg.lucide-heart')).toHaveLength(2)
})
