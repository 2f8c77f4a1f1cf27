import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h } from 'vue'
import { mount } from '#test/browser'
import { VibeSearchBar } from '.'

test('it searches once after a pause', async () => {
  const onSearch = vi.fn()
  await mount(() => h(VibeSearchBar, { onSearch }))
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })

  await userEvent.keyboard('{Tab}vue ')
  vi.advanceTimersByTime(249)
  expect(onSearch).not.toHaveBeenCalled()
  vi.advanceTimersByTime(1)

  expect(onSearch.mock.calls).toEqual([['vue']])
})

test('Enter searches at once; Escape and the button clear; a spare Escape passes on', async () => {
  const [onSearch, onEscape] = [vi.fn(), vi.fn()]
  const onKeydown = (event) => event.key === 'Escape' && onEscape()
  await mount(() => h('div', { onKeydown }, h(VibeSearchBar, { onSearch, debounce: 60_000 })))

  await userEvent.keyboard('{Tab}a{Enter}{Escape}{Escape}b')
  await page.getByRole('button', { name: 'Clear search' }).click()

  expect(onSearch.mock.calls.flat()).toEqual(['a', '', ''])
  expect(onEscape).toHaveBeenCalledOnce()
  await expect.element(page.getByRole('searchbox', { name: 'Search' })).toHaveFocus()
})

test.each(['trailing', 'hint'])(
  '`leading` replaces the icon, and `%s` gives way to the clear button',
  async (name) => {
    const root = await mount(() => h(VibeSearchBar, {}, { leading: () => 'In', [name]: () => '/' }))
    expect([root.textContent, root.querySelector('svg')]).toEqual(['In/', null])

    await userEvent.keyboard('{Tab}a')

    expect(root.textContent).toBe('In')
  },
)
