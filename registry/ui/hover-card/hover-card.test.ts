import { expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h } from 'vue'
import { mount, settle } from '#test/browser'
import { VibeHoverCard } from '.'

const card = page.getByText('Works from Lisbon')
const mountCard = () =>
  mount(() =>
    h('div', { style: 'display: flex; justify-content: space-between; padding: 40px' }, [
      h(
        VibeHoverCard,
        { openDelay: 0, closeDelay: 0 },
        {
          trigger: () => h('a', { href: '#ada' }, 'Ada'),
          default: () => 'Works from Lisbon',
        },
      ),
      h('button', 'Away'),
    ]),
  )

test('it shows on hover, stays under the pointer, and hides when that leaves', async () => {
  await mountCard()
  await page.getByRole('link').hover()
  await card.hover()
  await settle()
  await expect.element(card).toHaveAttribute('data-state', 'open')
  await page.getByRole('button').hover()
  await page.getByRole('button').hover({ position: { x: 2, y: 2 } })
  await expect.element(card).not.toBeInTheDocument()
})

test.each(['{Escape}', '{Tab}'])('focus shows it, and %s hides it', async (key) => {
  await mountCard()
  await userEvent.tab()
  await expect.element(card).toBeVisible()
  await userEvent.keyboard(key)
  await expect.element(card).not.toBeInTheDocument()
})
