// Vibe's components under a parent in Vue 3.6's Vapor mode.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { linkedApp } from './linked-app'
import { scratch, serve, visit, viteServer } from './support'

const source = readFileSync(join(import.meta.dirname, 'vapor/App.vue'), 'utf8')
const items = [...source.matchAll(/from '@\/.*\/(.+)'/g)].map(([, name]) => name)
let app

beforeAll(async () => {
  app = await linkedApp(scratch.sub('vapor'), { toolSet: 'vapor', items })
  app.write({ 'src/App.vue': source })
})

test.each(['createApp', 'createVaporApp'])('under %s', async (create) => {
  app.write({
    'src/main.ts': `import { ${create}, vaporInteropPlugin } from 'vue'
import App from './App.vue'
import './style.css'

${create}(App).use(vaporInteropPlugin).mount('#app')
`,
  })
  const { page, problems } = await visit(await serve(app, viteServer('dev')))
  const named = (text) => page.getByText(text, { exact: true })
  const press = (text) => named(text).click()
  const shows = (selector, text) => expect.poll(() => page.textContent(selector)).toContain(text)
  const layer = page.locator('[data-dismissable-layer]')
  const focused = () => page.evaluate(() => document.activeElement.textContent.trim())

  async function escape() {
    await layer.first().waitFor()
    await page.keyboard.press('Escape')
    await expect.poll(() => layer.count()).toBe(0)
  }

  await page.waitForLoadState('networkidle')
  expect(problems).toEqual([])
  page.setDefaultTimeout(30_000)
  for (const name of ['dialog', 'alert', 'sheet', 'drawer', 'command', 'popover']) {
    const trigger = page.locator('form').first().locator('button', { hasText: name })
    await trigger.click()
    await expect.poll(() => trigger.getAttribute('aria-expanded')).toBe('true')
    expect(await trigger.getAttribute('class')).toMatch(/vibe-\w+-trigger/)
    await escape()
    await expect.poll(focused).toBe(name)
    expect(await trigger.getAttribute('aria-controls')).toBeNull()
  }
  await press('dialog')
  await press('Done')
  await expect.poll(() => layer.count()).toBe(0)
  expect(await page.textContent('#said')).toBe('')

  await press('menu')
  await press('Rename')
  await shows('#said', 'renamed')
  await expect.poll(() => layer.count()).toBe(0)
  await named('context').click({ button: 'right' })
  await escape()
  await named('card').hover()
  await escape()
  await named('tooltip').hover()
  await shows('[role=tooltip]', 'Hint')
  const [bubble, button] = [await layer.boundingBox(), await named('tooltip').boundingBox()]
  expect(Math.abs(bubble.x + bubble.width / 2 - button.x - button.width / 2)).toBeLessThan(8)
  await escape()

  await page.getByLabel('Swap').check()
  await press('swapped')
  await escape()

  await page.getByLabel('Name').fill('Grace')
  await shows('[role=combobox]', 'Accra')
  await page.getByRole('combobox').click()
  await page.getByRole('option', { name: 'Lisbon' }).click()
  await shows('#models', 'Grace lisbon false')
  await shows('[role=combobox]', 'Lisbon, for Grace')

  await press('Send')
  await page.locator('[name=email][aria-invalid=true]').fill('grace@example.com')
  await press('Send')
  await shows('#said', 'sent grace@example.com')

  await press('Mode')
  await expect.poll(() => page.getAttribute('html', 'class')).toBe('dark')
  await press('Collapse')
  await shows('#models', 'true')
  await press('Ask')
  await press('Yes')
  await shows('#said', 'answer true')
  await press('Toast')
  await shows('[data-slot=toast]', 'Saved')
  expect(problems).toEqual([])
})
