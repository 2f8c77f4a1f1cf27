import { readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { run, tools } from '../support/shell'
import { filesOf, hosts } from './hosts/apps'
import { scratch, serve, styleOf, vibe, visit, viteServer } from './support'
import { dependencies as versions } from '../tools/hosts/package.json'

const sample = readFileSync(join(import.meta.dirname, 'hosts/VibeSample.vue'), 'utf8')
const versionsOf = (names) => Object.fromEntries(names.map((name) => [name, versions[name]]))

/** The apps share one locked install, and each declares only its own packages. */
async function hostApp(name, host) {
  const declared = ['vue', 'vite', '@vitejs/plugin-vue', 'typescript', ...host.packages]
  const app = scratch.sub(name.replace(' ', '-')).write(filesOf(host, versionsOf(declared)))
  symlinkSync(await tools('hosts'), app.at('node_modules'))
  return app
}

const build = (app) => run('npx', ['vite', 'build'], { cwd: app.path })

async function addVibe(app) {
  const plans = []
  for (const command of [['init'], ['add', 'button', 'input', 'select', 'dialog']]) {
    const plan = JSON.parse(await vibe(app, [...command, '--no-install', '--json']))
    const added = plan.packages.map(({ name, spec }) => [name, spec.slice(name.length + 1)])
    const { dependencies } = app.json('package.json')
    app.patch('package.json', { dependencies: { ...dependencies, ...Object.fromEntries(added) } })
    plans.push(plan)
  }
  app.write({ 'src/Sample.vue': sample })
  await build(app)
  return plans[0]
}

/** Every computed property of every element of the page, and a picture of it. */
async function wholePage(page, url) {
  await page.goto(url)
  await page.locator('#banner').waitFor()
  const styles = await page.evaluate(() =>
    [...document.querySelectorAll('html, body, #app, #app *')].flatMap((element) =>
      [null, '::before', '::after', '::placeholder'].map((pseudo) => {
        const style = getComputedStyle(element, pseudo)
        const names = [...style].filter((name) => !name.startsWith('--'))
        return {
          element: `${element.localName}.${element.getAttribute('class')}${pseudo ?? ''}`,
          ...Object.fromEntries(names.map((name) => [name, style.getPropertyValue(name)])),
        }
      }),
    ),
  )
  return { styles, picture: await page.screenshot({ animations: 'disabled' }) }
}

/** How each of Vibe's elements is drawn, with the dialog and the select in it open. */
async function vibesLook(page, url) {
  await page.emulateMedia({ reducedMotion: 'reduce' })
  await page.goto(`${url}/?vibe`)
  // Vibe keeps the app's font, so all are measured in one.
  await page.addStyleTag({ content: '* { font-family: sans-serif !important }' })
  await page.getByRole('button', { name: 'Open' }).click()
  await page.getByRole('combobox', { name: 'Fruit' }).click()
  await page.getByRole('option', { name: 'Apple' }).waitFor()
  await page.mouse.move(0, 0)
  await page.evaluate(() => {
    for (const animation of document.getAnimations())
      if (Number.isFinite(animation.effect.getComputedTiming().endTime)) animation.finish()
  })

  return page.evaluate(() =>
    [...document.querySelectorAll('[data-compared] *, .vibe-layer *')]
      .filter((element) => element.checkVisibility() && !element.parentElement.closest('svg'))
      .map((element) => {
        const style = getComputedStyle(element)
        const hasInk =
          element.matches('svg, input') ||
          [...element.childNodes].some((node) => node.nodeType === 3 && node.data.trim())
        const names = [
          ...'display width height margin padding gap border-width border-radius background-color background-image box-shadow opacity cursor outline-style'.split(
            ' ',
          ),
          ...(style.borderWidth === '0px' ? [] : ['border-color', 'border-style', 'box-sizing']),
          ...(hasInk
            ? 'color font letter-spacing text-align text-transform text-decoration-line'.split(' ')
            : []),
        ]
        return {
          element: `${element.localName} ${element.textContent.slice(0, 20)}`,
          ...Object.fromEntries(names.map((name) => [name, style.getPropertyValue(name)])),
        }
      }),
  )
}

const darkSurface = 'oklch(0.235 0.011 275)'
let clean

test('a clean app gets the shared set-up, whose look the others are held to', async () => {
  const app = await hostApp('clean', { packages: [] })

  expect((await addVibe(app)).notes.join()).toContain('Chose the shared set-up')

  const url = await serve(app, viteServer('preview'))
  clean = await vibesLook((await visit(url)).page, url)
  expect(clean.length).toBeGreaterThan(30)
  expect(clean[0]).toMatchObject({ 'height': '36px', 'background-color': 'oklch(0.52 0.21 274)' })
})

test.for(Object.entries(hosts))(
  'an app with %s keeps its look, and Vibe its own',
  async ([name, host]) => {
    const app = await hostApp(name, host)
    await build(app)
    const url = await serve(app, viteServer('preview'))
    const { page, problems } = await visit(url)
    const before = await wholePage(page, url)

    const { notes, warnings } = await addVibe(app)

    expect(notes.join()).toMatch(
      new RegExp(`Chose the isolated set-up, because .*${host.reason ?? name}`),
    )
    expect(warnings).toEqual([])
    const after = await wholePage(page, url)
    expect(after.styles).toEqual(before.styles)
    expect(after.picture.equals(before.picture)).toBe(true)

    expect(await vibesLook(page, url)).toEqual(clean)
    expect(await styleOf(page, '#own-class', host.sets[0])).toBe(host.sets[1])
    expect(await styleOf(page, '#prefixed-class', 'paddingLeft')).toBe('40px')
    expect(await page.evaluate(() => document.elementFromPoint(5, 5).className)).toContain(
      'vibe-dialog-backdrop',
    )
    expect(problems).toEqual([])

    await page.emulateMedia({ colorScheme: 'dark' })
    const surface = () => styleOf(page, '.vibe-dialog', 'backgroundColor')
    expect(await surface()).toBe(host.followsSystem ? darkSurface : 'oklch(1 0 0)')
    await page.emulateMedia({ colorScheme: 'light' })
    await page.evaluate(() => document.documentElement.setAttribute('data-bs-theme', 'dark'))
    expect(await surface()).toBe(darkSurface)
  },
)
