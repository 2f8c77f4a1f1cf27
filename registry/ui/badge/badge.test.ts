import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h } from 'vue'
import { provideLabels } from '@/lib/labels'
import { mount, textContrast } from '#test/browser'
import { BadgeVariants, VibeBadge, VibeBadgeCount, VibeBadgeGroup, VibeDot } from '.'

test('shows its label as plain text, with the documented defaults', async () => {
  const badge = await mount(() => h(VibeBadge, { label: '<b>New</b>', id: 'tag' }))

  expect(badge.textContent).toBe('<b>New</b>')
  expect(badge.id).toBe('tag')
  expect({ ...badge.dataset }).toEqual({
    slot: 'badge',
    variant: 'accent-subtle',
    size: 'md',
    pill: 'true',
  })
  expect(page.getByRole('button').query()).toBeNull()
})

test('puts the slots in order, the default one in place of the label', async () => {
  const slots = { left: () => 'L', default: () => 'M', right: () => 'R' }
  const badge = await mount(() => h(VibeBadge, { label: 'unused', pill: false }, slots))

  expect(badge.textContent).toBe('LMR')
  expect(badge).not.toHaveAttribute('data-pill')
})

test("the user's class wins", async () => {
  const badge = await mount(() => h(VibeBadge, { label: 'New', class: 'px-1' }))

  expect(getComputedStyle(badge).paddingInlineStart).toBe('4px')
})

test('an interactive badge is a button for mouse and keyboard', async () => {
  const onClick = vi.fn()
  await mount(() => h(VibeBadge, { label: 'Filter', interactive: true, onClick }))

  await userEvent.tab()
  await userEvent.keyboard('{Enter} ')
  await page.getByRole('button', { name: 'Filter' }).click()

  expect(onClick).toHaveBeenCalledTimes(3)
})

test.each([false, true])('dismissing is not a click (interactive: %s)', async (interactive) => {
  const onClick = vi.fn()
  const onDismiss = vi.fn()
  const badge = await mount(() =>
    h(VibeBadge, { label: 'Open', dismissible: true, interactive, onClick, onDismiss }),
  )

  await userEvent.tab()
  if (interactive) await userEvent.tab()
  await userEvent.keyboard('{Enter}')
  await page.getByRole('button', { name: 'Remove Open' }).click()

  expect(onDismiss).toHaveBeenCalledTimes(2)
  expect(onClick).not.toHaveBeenCalled()
  expect(badge.querySelector('button')!.parentElement!.closest('button')).toBeNull()
})

test('the remove button takes its name from the prop, then from the app', async () => {
  await mount({
    setup() {
      provideLabels({ 'badge.dismiss': '{label} entfernen' })
      return () => [
        h(VibeBadge, { label: 'Neu', dismissible: true }),
        h(VibeBadge, { label: 'Alt', dismissible: true, dismissLabel: 'Weg damit' }),
      ]
    },
  })

  await expect.element(page.getByRole('button', { name: 'Neu entfernen' })).toBeVisible()
  await expect.element(page.getByRole('button', { name: 'Weg damit' })).toBeVisible()
})

test.each(['light', 'dark'])('every variant and custom colour is readable in %s', async (mode) => {
  const looks = [
    ...BadgeVariants.map((variant) => ({ variant })),
    ...['yellow', '#777', 'black', 'hsl(200 90% 45%)', 'var(--info)'].map((bgColor) => ({
      bgColor,
    })),
    { autoColor: true },
  ]
  const root = await mount(() =>
    h(
      'div',
      { class: `${mode} bg-background` },
      looks.map((look) => h(VibeBadge, { label: JSON.stringify(look), ...look })),
    ),
  )

  for (const badge of root.children) {
    expect(textContrast(badge), badge.textContent).toBeGreaterThanOrEqual(4.5)
  }
})

test('autoColor follows the label, and fgColor overrides the picked text colour', async () => {
  const root = await mount(() =>
    h(VibeBadgeGroup, () =>
      ['a', 'a', 'b'].map((label) => h(VibeBadge, { label, autoColor: true, fgColor: '#ff0' })),
    ),
  )
  const [first, same, other] = [...root.children].map((badge) => getComputedStyle(badge))

  expect(same.backgroundColor).toBe(first.backgroundColor)
  expect(other.backgroundColor).not.toBe(first.backgroundColor)
  expect(first.color).toBe('rgb(255, 255, 0)')
})

test.each([
  [{ count: 0 }, '0'],
  [{ count: 99 }, '99'],
  [{ count: 100 }, '99+'],
  [{ count: 12, max: 9 }, '9+'],
])('a count of %o shows as %s', async (props, text) => {
  expect((await mount(() => h(VibeBadgeCount, props))).textContent).toBe(text)
})

test('a group and a labelled dot have names; a bare dot has no role', async () => {
  await mount(() =>
    h(VibeBadgeGroup, { label: 'Status' }, () => [h(VibeDot, { label: 'Online' }), h(VibeDot)]),
  )

  const dots = page.getByRole('group', { name: 'Status' }).getByRole('img').elements()
  expect(dots.map((dot) => dot.ariaLabel)).toEqual(['Online'])
})
