import { expect } from 'vitest'
import { ok, readyApp } from '../cli/support'
import { axeViolations, overflowOf } from './checks.ts'
import { testAt } from './fixtures.ts'
import { hydrated } from './host.ts'
import { copyWith, tabTo } from './keyboard.ts'

const test = testAt('/vibe/')

const look = (page) =>
  page.locator('[data-preview] button[type=submit]').evaluate((button) => {
    const { backgroundColor, borderRadius, height, direction, colorScheme } =
      getComputedStyle(button)
    return { backgroundColor, borderRadius, height, direction, colorScheme }
  })
const figures = (page) =>
  page.getByRole('list', { name: 'Contrast' }).getByRole('listitem').allTextContents()
const command = (page) => page.locator('pre').first().textContent()

test('a theme is made by keyboard, kept in the address, and applied by its command', async ({
  tab,
}) => {
  const { page } = tab
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key)
  }
  await tab.visit('studio.html')
  const before = await figures(page)

  await tabTo(page.getByRole('combobox', { name: 'Preset' }))
  await press('ArrowDown', 'Tab')
  await page.keyboard.type('#0f766e')
  await tabTo(page.getByRole('button', { name: 'Auto' }))
  await press('End', 'Space', 'Tab', 'ArrowRight', 'Space', 'Tab', 'ArrowRight', 'Space')

  const query = '?preset=android&color=%230f766e&radius=1&mode=dark&dir=rtl'
  await expect.poll(() => new URL(page.url()).search).toBe(query)
  const made = await look(page)
  expect(made).toMatchObject({
    borderRadius: '16px',
    height: '40px',
    direction: 'rtl',
    colorScheme: 'dark',
  })
  expect(await figures(page)).not.toEqual(before)
  for (const figure of await figures(page)) expect(figure).toMatch(/\d\.\d:1.*meets/)

  const copied = await copyWith(page.getByRole('button', { name: 'Copy command' }))
  expect(copied).toBe('npx vibe theme android --color "#0f766e" --radius 1')
  await tabTo(page.getByRole('tab', { name: 'Command' }), 'Shift+Tab')
  await press('ArrowRight')
  const css = await copyWith(page.getByRole('button', { name: 'Copy CSS' }))

  const app = await readyApp()
  await ok(app, copied.replace('npx vibe ', '').replaceAll('"', ''))
  const tokens = app.read('src/components/vibe/tokens/tokens.css').replace(/\s+/g, ' ')
  const declarations = css.match(/--.*;/g)
  expect(declarations).toContain(`--primary: ${made.backgroundColor};`)
  expect(declarations.filter((declaration) => !tokens.includes(declaration))).toEqual([])

  await page.reload()
  await hydrated(page)
  await expect.poll(() => look(page)).toEqual(made)
})

test('the contrast figures are those of the colours on the page', async ({ tab }) => {
  // Black on #f2f2f7, and white on #006fee.
  await tab.visit('studio.html?preset=ios')
  await expect
    .poll(() => figures(tab.page))
    .toEqual(
      expect.arrayContaining([
        expect.stringMatching(/Text\s*18\.8:1/),
        expect.stringMatching(/Button\s*4\.6:1/),
      ]),
    )
})

test('wrong values in the address fall back, one by one', async ({ tab }) => {
  const { page } = tab
  const wrong = [
    'preset=constructor&color=nope&radius=-1&mode=sepia&dir=up',
    `color=${encodeURIComponent('red"; echo "')}&radius=1e9&preset=%E0%A4%A`,
    `color=${encodeURIComponent('red;background:url(x)')}`,
    'color=rgb(&radius=',
  ]
  await tab.visit('studio.html')
  const standard = await look(page)

  for (const query of wrong) {
    await tab.visit(`studio.html?${query}`)
    expect(await command(page)).toBe('npx vibe theme default')
    expect(await look(page)).toEqual(standard)
  }
  await tab.visit('studio.html?preset=nope&radius=0')
  expect(await command(page)).toBe('npx vibe theme default --radius 0')
})

test('a typed colour that is wrong is named, and the theme stays', async ({ tab }) => {
  const { page } = tab
  await tab.visit('studio.html?color=teal')
  await page.getByRole('textbox', { name: 'Brand colour' }).fill('tael')
  await page.keyboard.press('Tab')
  await page.getByText('Give a CSS colour').waitFor()
  expect(await command(page)).toBe('npx vibe theme default --color "teal"')
})

test('the roomiest preset passes axe and fits a phone, and themes the catalogue', async ({
  tab,
}) => {
  const { page } = tab
  await page.setViewportSize({ width: 360, height: 740 })
  await tab.visit('studio.html?preset=tvos&dir=rtl')
  expect(await overflowOf(page)).toEqual([])
  expect(await axeViolations(page)).toEqual([])

  await page.getByRole('tab', { name: 'Core' }).click()
  const card = page.locator('li', { has: page.getByRole('link', { name: 'Button', exact: true }) })
  await card.scrollIntoViewIfNeeded()
  expect((await card.getByRole('button').first().boundingBox()).height).toBe(56)
})
