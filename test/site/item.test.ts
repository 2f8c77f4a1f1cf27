import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { ok, readyApp } from '../cli/support'
import { repo } from '../support/shell'
import { axeViolations } from './checks.ts'
import { testAt } from './fixtures.ts'
import { files, hydrated, read } from './host.ts'
import { copyWith, tabTo } from './keyboard.ts'

const test = testAt('/')

test.for([
  ['badge', 'TypeScript', ''],
  ['use-theme', 'JavaScript', '--js'],
])(
  'the copied command installs %s from the site, as its %s listing shows it',
  async ([name, language, flags], { site, tab }) => {
    const { page } = tab
    await tab.visit(`items/${name}.html#install`)
    const copy = page.getByRole('button', { name: 'Copy command' })
    await tabTo(page.getByRole('switch', { name: 'Fetch from this site' }))
    await page.keyboard.press('Space')
    const command = await copyWith(copy, 'Shift+Tab')
    expect(command).toBe(`npx vibe add ${name} --registry ${site.url}r`)

    const app = await readyApp(flags)
    await ok(app, `${command.replace('npx vibe ', '')} --no-install`)
    expect(site.requests).toContain(`r/${name}.json`)

    const source = page.locator('[data-source]')
    await source.scrollIntoViewIfNeeded()
    await source.getByRole('button', { name: language }).click()
    const paths = await source.locator('option').allTextContents()
    expect(paths.length).toBeGreaterThan(3)
    for (const path of paths.map((text) => text.trim())) {
      await source.getByRole('combobox', { name: 'File' }).selectOption(path)
      expect(await source.locator('pre').textContent()).toBe(app.read(`src/${path}`).trimEnd())
    }
  },
)

test('the package manager is chosen by arrow keys, and remembered', async ({ tab }) => {
  const { page } = tab
  await tab.visit('items/badge.html#install')
  await tabTo(page.getByRole('tab', { name: 'npm', exact: true }))
  await page.keyboard.press('ArrowRight')
  const copy = page.getByRole('button', { name: 'Copy command' })
  expect(await copyWith(copy)).toBe('pnpm vibe add badge')

  await tab.visit('items/button.html#install')
  expect(await copyWith(copy)).toBe('pnpm vibe add button')
})

test("a demo's code is its file, and passes axe", async ({ tab }) => {
  const { page } = tab
  await tab.visit('items/badge.html#example-Filters')
  await tabTo(page.getByRole('tablist', { name: 'Filters example' }).getByRole('tab').first())
  await page.keyboard.press('ArrowRight')

  const file = readFileSync(join(repo, 'registry/ui/badge/demos/Filters.vue'), 'utf8')
  expect(await copyWith(page.getByRole('button', { name: 'Copy code' }))).toBe(file.trimEnd())

  await page.locator('[data-source]').scrollIntoViewIfNeeded()
  await page.getByRole('button', { name: 'Copy file' }).waitFor()
  expect(await axeViolations(page)).toEqual([])
})

test("a guide's code can be copied", async ({ tab }) => {
  await tab.visit('docs/theming.html#commands')
  const copied = await copyWith(tab.page.getByRole('button', { name: 'Copy code' }).first())
  expect(readFileSync(join(repo, 'docs/theming.md'), 'utf8')).toContain(
    `\`\`\`sh\n${copied}\n\`\`\``,
  )
})

test('without a clipboard, the text is selected', async ({ tab }) => {
  const { page } = tab
  await page.addInitScript(() => delete Navigator.prototype.clipboard)
  await tab.visit('items/badge.html')
  await page.getByRole('button', { name: 'Copy command' }).click()
  expect(await page.evaluate(() => String(getSelection()).trim())).toBe('npx vibe add badge')
})

test('code that fails to load can be asked for again', async ({ tab }) => {
  const { page } = tab
  await page.route('**/code/badge.json', (route) => route.fulfill({ body: 'cut sho' }), {
    times: 1,
  })
  await tab.visit('items/badge.html#source')
  await page.getByRole('button', { name: 'Try again' }).click()
  await expect
    .poll(() => page.locator('[data-source] pre').textContent())
    .toContain('<script setup')
})

test('the playground changes the component and writes its snippet, by keyboard', async ({
  tab,
}) => {
  const { page } = tab
  await tab.visit('items/badge.html#playground')
  const playground = page.locator('[data-playground]')
  const badge = playground.locator('[data-demo] .vibe-badge')
  const control = (name: string) => playground.getByLabel(name, { exact: true })

  await tabTo(control('size'))
  await page.keyboard.press('ArrowDown')
  await tabTo(control('label'))
  await page.keyboard.type('<b>"Hi"</b>')
  await tabTo(control('pill'))
  await page.keyboard.press('Space')

  expect(await badge.getAttribute('data-size')).toBe('lg')
  expect(await badge.getAttribute('data-pill')).toBeNull()
  expect(await badge.innerText()).toBe('<b>"Hi"</b>')
  expect(await copyWith(playground.getByRole('button', { name: 'Copy snippet' }))).toBe(
    '<VibeBadge label="<b>&quot;Hi&quot;</b>" size="lg" :pill="false" />',
  )

  await tabTo(playground.getByRole('button', { name: 'Reset' }), 'Shift+Tab')
  await page.keyboard.press('Enter')
  expect(await playground.locator('pre').textContent()).toBe('<VibeBadge label="New" />')
})

test('the playground survives a value that makes the component throw', async ({ tab }) => {
  await tab.visit('items/rating.html#playground')
  const playground = tab.page.locator('[data-playground]')
  await playground.getByLabel('max').fill('1e10')
  await playground.getByText('These props do not work').waitFor()
  await playground.getByLabel('max').fill('3')
  await playground.locator('[data-demo] .vibe-rating').waitFor()
})

test('an item page fetches the demos of no other item', async ({ site, tab }) => {
  const before = site.requests.length
  await tab.visit('items/badge.html')
  await tab.page.waitForLoadState('networkidle')
  const scripts = site.requests.slice(before).filter((path) => path.endsWith('.js'))
  const code = scripts.map(read).join()

  expect(code).toContain('Release notes')
  // Every demo named Basic is a chunk of its own, which the gallery shares.
  expect(scripts.filter((path) => path.includes('/Basic.'))).toHaveLength(1)
  expect(scripts.filter((path) => path.includes('.md.'))).toHaveLength(1)
})

test('a block is previewed at three widths', async ({ tab }) => {
  const { page } = tab
  const preview = [...files].find((file) => file.startsWith('preview/'))
  await tab.visit(preview.replace('preview', 'items'))
  const frame = await (await page.locator('iframe').elementHandle()).contentFrame()
  await hydrated(frame)

  for (const [name, width] of Object.entries({ Phone: 375, Tablet: 768, Desktop: 1200 })) {
    await page.getByRole('button', { name }).click()
    await expect.poll(() => frame.evaluate(() => innerWidth)).toBe(width)
  }
})
