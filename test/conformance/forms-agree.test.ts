// Installs the whole catalogue with the real CLI: plainly, as prefixed JavaScript, and isolated.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import tailwindcss from '@tailwindcss/vite'
import vue from '@vitejs/plugin-vue'
import { chromium } from 'playwright'
import { build } from 'vite'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { findClassLists } from '../../cli/transform/class-lists'
import { isolator } from '../../cli/transform/isolate'
import { applyPrefix } from '../../cli/transform/prefix'
import { launchOptions } from '../../scripts/chromium.mjs'
import { builtIn, viteFiles } from '../cli/support'
import { Folder } from '../support/folders'
import { cli, repo, run } from '../support/shell'

const items = builtIn('registry').items.map(({ name }) => builtIn(name))
const demos = items.flatMap(({ name, meta }) =>
  Object.entries(meta.vibe.demos).map(([demo, source]) => [
    `src/demos/${name}/${demo}.vue`,
    source,
  ]),
)
const overbearing = readFileSync(join(import.meta.dirname, 'overbearing.css'), 'utf8')
// Inside node_modules' reach, so that the items find their packages.
const scratch = new Folder(join(repo, `.tmp/forms-${process.pid}`))
let plain, prefixed, isolated, browser, measuring

const everything = `
export { default as css } from './src/style.css?inline'
export const components = import.meta.glob('/src/**/*.vue', { eager: true, import: 'default' })
`

async function install(name, flags, restyle, css = '') {
  const app = scratch.sub(name).write(viteFiles)
  // Tailwind would skip this git-ignored folder unless it is named.
  app.write({ 'src/style.css': `@source "./demos";\n`, 'src/app.css': css })
  if (css) app.replace('src/main.ts', "import './style.css'", "import './app.css'")
  for (const args of [
    ['init', ...flags],
    ['add', ...items.map((item) => item.name)],
  ]) {
    await run(process.execPath, [cli, ...args, '--no-install'], { cwd: app.path })
  }
  app.write(Object.fromEntries(demos.map(([path, source]) => [path, restyle(source, path)])))

  // One bundle is made in half the time that a dev server takes to load the files one by one.
  app.write({ 'everything.js': everything })
  await build({
    root: app.path,
    configFile: false,
    logLevel: 'error',
    plugins: [vue(), tailwindcss()],
    resolve: { alias: { '@': app.at('src') } },
    // Vitest leaves what is in node_modules to Node.
    build: { ssr: 'everything.js', outDir: 'node_modules/built', cssMinify: false },
  })
  const built = await import(app.at('node_modules/built/everything.js'))
  return { app, css: built.css, load: (path) => built.components[`/${path}`] }
}

beforeAll(async () => {
  browser = await chromium.launch(launchOptions())
  plain = await install('plain', [], (source) => source)
  prefixed = await install('prefixed', ['--js', '--prefix', 'tw'], (source, path) =>
    applyPrefix(source, path, 'tw'),
  )
  isolated = await install(
    'isolated',
    ['--css', 'src/style.css'],
    isolator(
      { files: [{ source: 'index.ts', content: '' }], styles: [], isVibes: true },
      { prefix: 'vb', rem: 10 },
    ),
    overbearing,
  )
})

afterAll(async () => {
  await browser?.close()
  scratch.remove()
})

function runtimeApi({ props = {}, emits = [], inheritAttrs }) {
  const describe = ({ type = null, required = false, skipCheck = false, default: fallback }) => ({
    type: [type].flat().map((each) => each?.name),
    required,
    skipCheck,
    // The bundler numbers the names that clash.
    default: typeof fallback === 'function' ? String(fallback).replace(/\$\d+/g, '') : fallback,
  })
  return {
    inheritAttrs,
    emits,
    props: Object.entries(props).map(([name, options]) => [name, describe(options)]),
  }
}

test('every component has the same props, defaults and emits in JavaScript', () => {
  const components = readdirSync(plain.app.at('src/components'), { recursive: true }).filter(
    (path) => path.endsWith('.vue'),
  )
  expect(components.length).toBeGreaterThan(items.length)

  for (const path of components.map((each) => `src/components/${each}`)) {
    expect(prefixed.app.read(path)).not.toContain('lang="ts"')
    expect(runtimeApi(prefixed.load(path)), path).toEqual(runtimeApi(plain.load(path)))
  }
  expect(Object.keys(prefixed.app.snapshot('src')).filter((path) => path.endsWith('.ts'))).toEqual([
    'src/main.ts',
  ])
})

// A box is the user's own element under another name, and the app's rules are meant to reach it.
// Its demos come last, so that they move no others.
const isOfBox = (path) => path.startsWith('src/demos/box/')

/** A line per element of every demo, with its computed styles. */
async function computedStyles({ css, load }, appCss = '#app { font: 16px/1.5 sans-serif }') {
  let html = ''
  for (const [path] of demos.toSorted(([a], [b]) => isOfBox(a) - isOfBox(b)))
    html += `<div class="vibe-own" data-demo="${path}">${await renderToString(createSSRApp(load(path)))}</div>`

  const page = await browser.newPage({ reducedMotion: 'reduce', javaScriptEnabled: false })
  await page.setContent(
    `<!doctype html><style>${appCss}</style><style>${css} * { animation: none !important }</style><div id="app">${html}</div>`,
  )
  const styles = await page.evaluate(() => {
    const properties =
      'box-sizing outline display position inset width height margin padding gap border border-radius color background font box-shadow opacity overflow cursor translate rotate scale fill stroke z-index transition text-decoration-line'.split(
        ' ',
      )
    return [...document.querySelectorAll('[data-demo] *')]
      .map((element) => {
        const style = getComputedStyle(element)
        // These make no difference to a box with no border or padding, or to a shape.
        const isMoot = (name) =>
          (name === 'border' && style.borderWidth === '0px') ||
          (name === 'box-sizing' && style.borderWidth + style.padding === '0px0px')
        return `${element.closest('[data-demo]').dataset.demo} ${element.localName} ${properties.map((name) => (isMoot(name) ? '' : style.getPropertyValue(name))).join('; ')}`
      })
      .join('\n')
  })
  return styles.split('\n')
}

const plainStyles = () => (measuring ??= computedStyles(plain))

test('every demo has the same computed styles with a prefix', async () => {
  const [expected, actual] = [await plainStyles(), await computedStyles(prefixed)]

  expect(expected.some((line) => line.includes('badge/Basic') && line.includes('; 24px;'))).toBe(
    true,
  )
  const firstDifference = expected.findIndex((line, at) => line !== actual[at])
  expect([actual.length, actual[firstDifference]]).toEqual([
    expected.length,
    expected[firstDifference],
  ])
})

test("isolated, every demo has the same computed styles under an app's overbearing rules", async () => {
  const ofVibe = (lines) => lines.filter((line) => !isOfBox(line))
  const expected = ofVibe(await plainStyles())
  const actual = ofVibe(await computedStyles(isolated, overbearing))

  const firstDifference = expected.findIndex((line, at) => line !== actual[at])
  expect(actual[firstDifference]?.split('; ')).toEqual(expected[firstDifference]?.split('; '))
  expect(actual).toHaveLength(expected.length)
})

test('no utility escapes the prefix in a part that only shows when opened', () => {
  // What the catalogue uses as a class somewhere should never stand unprefixed in another string.
  const files = items.flatMap((item) => item.files).filter(({ path }) => !path.endsWith('.css'))
  const utilities = new Set(
    files.flatMap(({ path, content }) =>
      findClassLists(content, path).flatMap(({ start, end }) =>
        content.slice(start, end).split(/\s+/),
      ),
    ),
  )

  const escaped = files.flatMap(({ path, content }) => {
    const code = applyPrefix(content, path, 'tw').replace(
      /\/\*[^]*?\*\/|<!--[^]*?-->|^\s*\/\/.*/gm,
      '',
    )
    const words = code
      .split(/[\s'"`]+/)
      .filter((word) => /^(?!vibe-).*[a-z][-:].*[\w\])]$/.test(word) && utilities.has(word))
    return words.map((word) => `${path}: ${word}`)
  })
  expect(escaped).toEqual([])
})
