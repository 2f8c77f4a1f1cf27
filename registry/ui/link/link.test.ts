import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h } from 'vue'
import { createMemoryHistory, createRouter, RouterLink } from 'vue-router'
import { mount } from '#test/browser'
import { VibeLink } from '.'

const link = (props, plugins = []) => mount(() => h(VibeLink, props, () => 'Go'), { plugins })

function newRouter() {
  const component = { render: () => null }
  const routes = [
    { path: '/', component },
    { path: '/users/:id', name: 'user', component },
  ]
  return createRouter({ history: createMemoryHistory(), routes })
}

test.each([
  [{ href: '/docs' }, false],
  [{ href: 'mailto:team@example.com' }, false],
  [{ href: 'HTTPS://example.com' }, true],
  [{ href: '//example.com' }, true],
  [{ href: 'https://example.com', external: false }, false],
  [{ href: '/report.pdf', external: true }, true],
])('%o opens a new tab: %s', async (props, isExternal) => {
  const anchor = await link(props)

  expect(anchor).toHaveAttribute('href', props.href)
  expect([anchor.target, anchor.rel]).toEqual(
    isExternal ? ['_blank', 'noopener noreferrer'] : ['', ''],
  )
})

test('`to` goes through the router, which marks the current page', async () => {
  const router = newRouter()
  const anchor = await link({ to: { name: 'user', params: { id: 7 } } }, [router])

  expect(anchor).toHaveAttribute('href', '/users/7')
  expect(anchor).not.toHaveAttribute('aria-current')
  await page.getByRole('link').click()

  await expect.element(anchor).toHaveAttribute('aria-current', 'page')
  expect(router.currentRoute.value.path).toBe('/users/7')
})

test.each(['https://example.com/a', 'mailto:team@example.com'])(
  '%s bypasses the router',
  async (to) => {
    expect(await link({ to }, [newRouter()])).toHaveAttribute('href', to)
  },
)

test('NuxtLink comes before RouterLink', async () => {
  const NuxtLink = ({ to }) => h('a', { href: `/nuxt${to}` })
  const nuxt = (app) => app.component('NuxtLink', NuxtLink)

  expect(await link({ to: '/a' }, [newRouter(), nuxt])).toHaveAttribute('href', '/nuxt/a')
})

test('without a router, a route becomes an address', async () => {
  const to = { path: '/find', query: { q: 'a&b', tag: [1, 2], none: undefined }, hash: '#top' }

  expect(await link({ to, active: true })).toHaveAttribute('href', '/find?q=a%26b&tag=1&tag=2#top')
  await expect.element(page.getByRole('link')).toHaveAttribute('aria-current', 'page')
})

test.each([
  { href: 'javascript:void 0' },
  { href: ' JaVa\tScript:void 0' },
  { to: 'javascript:void 0' },
  { to: { path: 'javascript:void 0' } },
  { as: 'a', href: 'javascript:void 0' },
  { as: RouterLink, to: 'javascript:void 0' },
])('a script address leads nowhere (%#)', async (props) => {
  const anchor = await link(props, [newRouter()])

  expect(anchor).toHaveTextContent('Go')
  expect(anchor).not.toHaveAttribute('href')
})

test.each([
  [undefined, 'span'],
  [RouterLink, 'a'],
])('a disabled link takes no focus and no click (%#)', async (as, tag) => {
  const router = newRouter()
  const push = vi.spyOn(router, 'push')
  const onClick = vi.fn()
  const element = await link({ as, to: '/users/1', disabled: true, onClick }, [router])
  const next = await link({ href: '#next' })

  await userEvent.tab()
  element.click()

  expect(element.localName).toBe(tag)
  expect(element).toHaveAttribute('aria-disabled', 'true')
  expect(next).toHaveFocus()
  expect(onClick).not.toHaveBeenCalled()
  expect(push).not.toHaveBeenCalledWith('/users/1')
})
