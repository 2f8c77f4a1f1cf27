import { expect, test } from 'vitest'
import { h } from 'vue'
import { mount } from '#test/browser'
import { VibeProgress, VibeProgressCircle } from '.'

test.each([
  [{ value: 3, max: 12 }, '3', '25%', 'loading'],
  [{ value: 99.8 }, '99.8', '99%', 'loading'],
  [{ value: 140 }, '100', '100%', 'complete'],
  [{ value: -5 }, '0', '0%', 'loading'],
  [{ value: 0, max: 0 }, '0', '0%', 'loading'],
  [{ value: NaN }, null, '', 'indeterminate'],
  [{}, null, '', 'indeterminate'],
])('%o is announced as %s and shown as "%s"', async (props, now, text, state) => {
  for (const component of [VibeProgress, VibeProgressCircle]) {
    const bar = await mount(() => h(component, { showValue: true, ...props }))

    expect(bar).toHaveRole('progressbar')
    expect([bar.ariaValueNow, bar.textContent, bar.dataset.state]).toEqual([now, text, state])
  }
})

test('takes its name and its words from props', async () => {
  const bar = await mount(() => h(VibeProgress, { value: 1, label: 'Upload', valueText: '1 of 3' }))

  expect(bar).toHaveAccessibleName('Upload')
  expect(bar).toHaveAttribute('aria-valuetext', '1 of 3')
})

test('fills from the right in right-to-left text', async () => {
  const bar = await mount(() => h(VibeProgress, { value: 25, dir: 'rtl', style: 'width: 200px' }))

  expect(bar.querySelector('.vibe-progress-fill')).toMatchObject({
    offsetLeft: 150,
    offsetWidth: 50,
  })
})

test('keeps moving while indeterminate', async () => {
  const bar = await mount(() => h(VibeProgress))
  const [animation] = bar.getAnimations({ subtree: true })

  expect(animation.effect.getTiming()).toMatchObject({ duration: 1400, iterations: Infinity })
})
