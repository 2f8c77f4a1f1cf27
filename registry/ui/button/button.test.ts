import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h, ref } from 'vue'
import { mount, settle, textContrast } from '#test/browser'
import { HeartIcon } from '@/components/vibe/icon'
import { ButtonVariants, VibeButton } from '.'

const button = (props) => mount(() => h(VibeButton, props, () => 'Save'))

test.each(['button', 'div'])('as a %s, it is pressed by mouse, Enter and Space', async (as) => {
  const onClick = vi.fn()
  await button({ as, onClick })

  await userEvent.tab()
  await userEvent.keyboard('{Enter} ')
  await page.getByRole('button', { name: 'Save' }).click()

  expect(onClick).toHaveBeenCalledTimes(3)
})

test('it submits a form only when asked to', async () => {
  const onSubmit = vi.fn((event) => event.preventDefault())
  await mount(() =>
    h('form', { onSubmit }, [
      h(VibeButton, () => 'Plain'),
      h(VibeButton, { type: 'submit' }, () => 'Send'),
    ]),
  )

  await page.getByText('Plain').click()
  expect(onSubmit).not.toHaveBeenCalled()
  await page.getByText('Send').click()
  expect(onSubmit).toHaveBeenCalledOnce()
})

test('while loading it keeps focus, is busy, and neither clicks nor submits', async () => {
  const loading = ref(false)
  const onClick = vi.fn(() => (loading.value = true))
  const onSubmit = vi.fn((event) => event.preventDefault())
  const form = await mount(() =>
    h(
      'form',
      { onSubmit },
      h(VibeButton, { type: 'submit', loading: loading.value, onClick }, () => 'Save'),
    ),
  )

  await userEvent.tab()
  await userEvent.keyboard('{Enter}{Enter} ')

  expect(onClick).toHaveBeenCalledOnce()
  expect(onSubmit).toHaveBeenCalledOnce()
  expect(form.firstElementChild).toHaveFocus()
  expect(form.firstElementChild).toHaveAttribute('aria-busy', 'true')
  expect(form.firstElementChild).toHaveAccessibleName('Save')
  expect(form.querySelector('.vibe-spinner')).toBeVisible()
})

test.each([{}, { as: 'a', href: '#next' }])('disabled with %o, it is inert', async (props) => {
  const onClick = vi.fn()
  const element = await button({ ...props, disabled: true, onClick })

  await userEvent.tab()
  element.click()

  expect(element).not.toHaveFocus()
  expect(element).not.toHaveAttribute('href')
  expect(onClick).not.toHaveBeenCalled()
})

test.each([
  ['#billing', '#billing'],
  [' Java\tScript:alert(1)', null],
])('as a link, the address %j becomes %j', async (href, expected) => {
  expect((await button({ as: 'a', href })).getAttribute('href')).toBe(expected)
})

test.each([
  ['plus', 'left', 'ltr', true],
  [HeartIcon, 'right', 'ltr', false],
  ['plus', 'left', 'rtl', false],
])('icon %#: %2$s in %3$s', async (icon, iconPosition, dir, isOnTheLeft) => {
  const element = await button({ icon, iconPosition, dir })
  const { x, width } = element.getBoundingClientRect()

  expect(element.querySelector('svg').getBoundingClientRect().x < x + width / 2).toBe(isOnTheLeft)
})

test.each(['light', 'dark'])('text is readable at rest and hovered in %s', async (mode) => {
  const looks = [
    ...ButtonVariants.map((variant) => ({ variant })),
    ...['yellow', '#808080', 'navy'].flatMap((color) => [{ color }, { color, variant: 'ghost' }]),
  ]
  const root = await mount(() =>
    h(
      'div',
      { class: `${mode} bg-background` },
      looks.map((look) => h(VibeButton, look, () => JSON.stringify(look))),
    ),
  )

  for (const element of root.children) {
    expect(textContrast(element), element.textContent).toBeGreaterThanOrEqual(4.5)
    await userEvent.hover(element)
    await settle()
    expect(textContrast(element), `${element.textContent} hovered`).toBeGreaterThanOrEqual(4.5)
  }
})

test('a colour darkens to 85% on hover', async () => {
  const element = await button({ color: 'rgb(0 0 255)' })
  await userEvent.hover(element)
  await settle()

  expect(getComputedStyle(element).backgroundColor).toBe('color(srgb 0 0 0.85)')
})

test.each([
  [{ size: 'small' }, { size: 'sm' }],
  [{ size: 'medium' }, { size: 'md' }],
  [{ size: 'default' }, { size: 'md' }],
  [{ size: 'large' }, { size: 'lg' }],
  [{ variant: 'default' }, { variant: 'primary' }],
  [{ variant: 'destructive' }, { variant: 'danger' }],
])('%j is another spelling of %j', async (alias, own) => {
  expect((await button(alias)).outerHTML).toBe((await button(own)).outerHTML)
})
