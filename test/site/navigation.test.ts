import { expect } from 'vitest'
import { axeViolations, linkFault } from './checks.ts'
import { testAt } from './fixtures.ts'
import { hydrated } from './host.ts'
import { tabTo } from './keyboard.ts'

const test = testAt('/vibe/')

const title = (page) => () =>
  page
    .locator('h1')
    .first()
    .textContent()
    .then((text) => text.trim())

test('search finds an item by another name, a prop and a guide, by keyboard', async ({
  site,
  tab,
}) => {
  const { page } = tab
  const field = page.getByRole('combobox', { name: 'Search items, props and guides' })

  async function search(hotkey: string, words: string, expected: string) {
    await page.keyboard.press(hotkey)
    await field.and(page.locator(':focus')).waitFor()
    await page.keyboard.type(words)
    await page.getByRole('option', { selected: true, name: expected }).waitFor()
    await page.keyboard.press('Enter')
    await field.waitFor({ state: 'detached' })
  }

  await tab.visit('docs/theming.html')
  await search('Control+k', 'chip', 'Badge')
  await expect.poll(title(page)).toBe('Badge')

  await search('/', 'iconPosition', 'VibeButton prop')
  await expect
    .poll(() => page.url())
    .toBe(`${site.url}items/button.html#VibeButton-props-iconPosition`)
  await expect
    .poll(() => page.evaluate(() => document.activeElement.id))
    .toBe('VibeButton-props-iconPosition')

  await search('/', 'brand colour', 'A brand colour')
  await expect.poll(() => page.url()).toBe(`${site.url}docs/theming.html#a-brand-colour`)
})

test('search passes axe, gives focus back, and leaves a typed slash alone', async ({ tab }) => {
  const { page } = tab
  await tab.visit('items/input.html')
  const button = page.getByRole('banner').getByRole('button', { name: 'Search' })

  await tabTo(button)
  await page.keyboard.press('Enter')
  await page.getByRole('dialog').getByRole('option').first().waitFor()
  expect(await axeViolations(page, ['#app'])).toEqual([])
  await page.keyboard.press('Escape')
  await button.and(page.locator(':focus')).waitFor()

  const field = page.locator('[data-demo] input').first()
  await field.press('/')
  expect(await field.inputValue()).toBe('/')
  expect(await page.getByRole('dialog').count()).toBe(0)
})

test('links stay right as the router moves between depths', async ({ site, tab }) => {
  const { page } = tab
  const brokenLinks = async () =>
    (
      await page.locator('a[href]:not(.vp-raw *)').evaluateAll((all) => all.map((a) => a.href))
    ).flatMap((href) => linkFault(href, site.url) ?? [])

  await tab.visit('items/badge.html')
  await page.getByRole('banner').getByRole('link', { name: 'Browse' }).click()
  await expect.poll(title(page)).toBe('Browse')
  expect(await brokenLinks()).toEqual([])
  expect(await page.evaluate(() => document.activeElement.id)).toBe('content')

  await page.reload()
  await hydrated(page)
  await page.getByRole('link', { name: 'Button', exact: true }).click()
  await expect.poll(title(page)).toBe('Button')
  expect(await brokenLinks()).toEqual([])
})

test('the gallery loads a preview when it comes near', async ({ tab }) => {
  await tab.visit('browse.html')
  const card = (name: string) =>
    tab.page.locator('li', { has: tab.page.getByRole('heading', { name, exact: true }) })

  await card('Badge').locator('.vibe-badge').first().waitFor()
  expect(await card('Tabs').locator('.vibe-tabs').count()).toBe(0)
  await card('Tabs').scrollIntoViewIfNeeded()
  await card('Tabs').locator('.vibe-tabs').waitFor()
})

test('on a phone, the menu leads to any page', async ({ tab }) => {
  const { page } = tab
  await page.setViewportSize({ width: 360, height: 740 })
  await tab.visit('docs/theming.html')
  await page.getByRole('button', { name: 'Menu' }).click()

  const menu = page.getByRole('dialog', { name: 'Menu' })
  await menu.locator('summary', { hasText: 'Core' }).click()
  await menu.getByRole('link', { name: 'Badge' }).click()
  await menu.waitFor({ state: 'detached' })
  await expect.poll(title(page)).toBe('Badge')
})

test('the colour mode is kept, and set before any script has loaded', async ({ site, tab }) => {
  const { page } = tab
  await tab.visit('docs/theming.html')
  await page.getByRole('button', { name: 'Dark mode' }).click()

  await page.route('**/*.js', (route) =>
    route.fulfill({ contentType: 'text/javascript', body: '' }),
  )
  await page.goto(`${site.url}items/badge.html`)
  expect(await page.locator('html').getAttribute('class')).toBe('dark')
})

test('a wrong address at any depth shows the way back', async ({ site, tab }) => {
  await tab.visit('items/no-such-item.html')
  await tab.page.getByRole('main').getByRole('link', { name: 'Browse' }).click()
  await expect.poll(title(tab.page)).toBe('Browse')
  expect(tab.page.url()).toBe(`${site.url}browse.html`)
  // The browser asks for the page's files at the wrong depth before the page has found the root.
  expect(tab.faults.splice(0).filter((fault) => !fault.includes('/items/'))).toEqual([])
})

test('the home page shows a real merge, and a real conflict', async ({ tab }) => {
  const { page } = tab
  await tab.visit('')
  const result = () =>
    page.locator('li', { hasText: 'You run vibe update' }).locator('code').allTextContents()

  expect(await result()).toEqual(["md: 'h-6 gap-1 px-2 text-xs uppercase',"])
  await page.getByRole('button', { name: 'Padding' }).click()
  expect(await result()).toEqual(["md: 'h-6 gap-1 px-5 text-xs',"])
  await page.getByRole('button', { name: 'Height' }).click()
  expect(await result()).toEqual(["md: 'h-8 gap-1 px-2 text-xs',", "md: 'h-6 gap-1 px-2 text-xs',"])
})
