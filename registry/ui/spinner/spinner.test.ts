import { expect, test } from 'vitest'
import { h } from 'vue'
import { mount } from '#test/browser'
import { createLabels } from '@/lib/labels'
import { VibeSpinner } from '.'

const german = { plugins: [createLabels({ 'spinner.loading': 'Lädt' })] }

test.each([
  [{}, {}, 'Loading'],
  [{}, german, 'Lädt'],
  [{ label: 'Saving' }, german, 'Saving'],
])('it is a status that says its label (%#)', async (props, options, text) => {
  const spinner = await mount(() => h(VibeSpinner, props), options)

  expect(spinner).toHaveRole('status')
  expect(spinner.textContent).toBe(text)
})

test('it turns', async () => {
  const spinner = await mount(() => h(VibeSpinner))

  expect(spinner.getAnimations({ subtree: true }).map((a) => a.animationName)).toEqual(['spin'])
})

test.each([
  ['small', 14],
  ['medium', 16],
  ['default', 16],
  ['large', 24],
])('the size %s is %i px', async (size, width) => {
  expect((await mount(() => h(VibeSpinner, { size }))).offsetWidth).toBe(width)
})
