// A widget whose stylesheet is only in its shadow root looks as it does on an ordinary page.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { run } from '../support/shell'
import { linkedApp } from './linked-app'
import { scratch, serve, styleOf, visit, viteServer } from './support'

const items = ['shadow-styles', 'button', 'input', 'select', 'switch', 'use-modal', 'use-toast']
const fixture = (name) => readFileSync(join(import.meta.dirname, 'shadow-root', name), 'utf8')

function looksOf(elements) {
  const names = [
    'backgroundColor',
    'borderTop',
    'borderRadius',
    'boxShadow',
    'translate',
    'padding',
  ]
  return elements.map((element) => {
    const style = getComputedStyle(element)
    // An edge of no width takes the text's colour, which a widget inherits.
    return [element.dataset.slot, ...names.map((name) => style[name].replace(/^0px \w+ .*/, '0'))]
  })
}

/** The look of every part, with the list open and then with a dialog and a toast. */
async function tour(page, url, mode) {
  const parts = async () => {
    const isStill = (element) => element.getRootNode().getAnimations().length === 0
    await page.mouse.move(0, 0)
    await expect.poll(() => page.getByLabel('Name').evaluate(isStill)).toBe(true)
    return (await page.locator('[data-slot]').evaluateAll(looksOf)).map(String).sort()
  }

  await page.goto(url)
  await page.evaluate(() => (document.body.style.margin = '0'))
  await page.evaluate((name) => (document.documentElement.className = name), mode)
  await page.getByRole('combobox').click()
  await page.getByRole('listbox').waitFor()
  const withList = await parts()
  await page.keyboard.press('Escape')
  await page.getByText('Publish').click()
  await page.getByRole('alertdialog').waitFor()
  await page.locator('[data-slot=toast]').waitFor()
  return [withList, await parts()]
}

test.each([
  ['shared', [], '--primary'],
  ['isolated', ['--isolate'], '--vibe-primary'],
])('in a %s set-up', async (name, init, primary) => {
  const app = await linkedApp(scratch.sub(name), { items, init })
  const stylesheet = app.json('vibe.json').tailwind.css.replace('src/', '')
  app.write({
    'src/AcmeWidget.vue': fixture('AcmeWidget.vue'),
    'src/main.ts': fixture('main.js').replace('style.css', stylesheet),
  })
  await run('node', ['node_modules/vite/bin/vite.js', 'build'], { cwd: app.path })
  const url = await serve(app, viteServer('preview'))
  const { page, problems } = await visit(url)

  for (const mode of ['', 'dark']) {
    const expected = await tour(page, `${url}?page`, mode)
    expect(await tour(page, `${url}?element`, mode)).toEqual(expected)
    expect(await tour(page, `${url}?app`, mode)).toEqual(expected)
  }

  expect(await page.evaluate(() => document.styleSheets.length)).toBe(0)
  await page.addStyleTag({ content: `:root { ${primary}: rgb(0, 128, 128) }` })
  await expect
    .poll(() => styleOf(page, 'button:has-text("Publish")', 'backgroundColor'))
    .toBe('rgb(0, 128, 128)')
  expect(problems).toEqual([])
})
