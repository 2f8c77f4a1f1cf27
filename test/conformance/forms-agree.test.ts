// Installs the whole catalogue twice with the real CLI, plainly and as prefixed JavaScript.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import tailwindcss from '@tailwindcss/vite'
import vue from '@vitejs/plugin-vue'
import { chromium } from 'playwright'
import { createServer } from 'vite'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { findClassLists } from '../../cli/transform/class-lists'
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
// Inside node_modules' reach, so that the items find their packages.
const scratch = new Folder(join(repo, `.tmp/forms-${process.pid}`))
let plain, prefixed

async function install(name, flags, restyle) {
  const app = scratch.sub(name).write(viteFiles)
  // Tailwind would skip this git-ignored folder unless it is named.
  app.write({ 'src/style.css': '@source "./demos";\n' })
  for (const args of [
    ['init', ...flags],
    ['add', ...items.map((item) => item.name)],
  ]) {
    await run(process.execPath, [cli, ...args, '--no-install'], { cwd: app.path })
  }
  app.write(Object.fromEntries(demos.map(([path, source]) => [path, restyle(source, path)])))

  const server = await createServer({
    root: app.path,
    configFile: false,
    logLevel: 'error',
    plugins: [vue(), tailwindcss()],
    resolve: { alias: { '@': app.at('src') } },
    optimizeDeps: { noDiscovery: true },
    server: { middlewareMode: true, ws: false, watch: null },
  })
  return { app, server, load: async (path) => (await server.ssrLoadModule(`/${path}`)).default }
}

beforeAll(async () => {
  plain = await install('plain', [], (source) => source)
  prefixed = await install('prefixed', ['--js', '--prefix', 'tw'], (source, path) =>
    applyPrefix(source, path, 'tw'),
  )
})

afterAll(async () => {
  await Promise.all([plain, prefixed].map((each) => each?.server.close()))
  scratch.remove()
})

function runtimeApi({ props = {}, emits = [], inheritAttrs }) {
  const describe = ({ type = null, required = false, skipCheck = false, default: fallback }) => ({
    type: [type].flat().map((each) => each?.name),
    required,
    skipCheck,
    default:
      typeof fallback === 'function'
        ? String(fallback).replace(/__vite_ssr_import_\d+__/g, '')
        : fallback,
  })
  return {
    inheritAttrs,
    emits,
    props: Object.entries(props).map(([name, options]) => [name, describe(options)]),
  }
}

test('every component has the same props, defaults and emits in JavaScript', async () => {
  const components = readdirSync(plain.app.at('src/components'), { recursive: true }).filter(
    (path) => path.endsWith('.vue'),
  )
  expect(components.length).toBeGreaterThan(items.length)

  for (const path of components.map((each) => `src/components/${each}`)) {
    expect(prefixed.app.read(path)).not.toContain('lang="ts"')
    expect(runtimeApi(await prefixed.load(path)), path).toEqual(runtimeApi(await plain.load(path)))
  }
  expect(Object.keys(prefixed.app.snapshot('src')).filter((path) => path.endsWith('.ts'))).toEqual([
    'src/main.ts',
  ])
})

/** A line per element of every demo, with its computed styles. */
async function computedStyles(browser, { server, load }) {
  let html = ''
  for (const [path] of demos)
    html += `<div data-demo="${path}">${await renderToString(createSSRApp(await load(path)))}</div>`
  const { code } = await server.transformRequest('/src/style.css?direct')

  const page = await browser.newPage({ reducedMotion: 'reduce', javaScriptEnabled: false })
  await page.setContent(
    `<!doctype html><style>${code} * { animation: none !important }</style>${html}`,
  )
  const styles = await page.evaluate(() => {
    const properties =
      'display position inset width height margin padding gap border border-radius color background font box-shadow opacity overflow cursor translate rotate scale fill stroke z-index transition text-decoration-line'.split(
        ' ',
      )
    return [...document.querySelectorAll('[data-demo] *')]
      .map((element) => {
        const style = getComputedStyle(element)
        return `${element.closest('[data-demo]').dataset.demo} ${element.localName} ${properties.map((name) => style.getPropertyValue(name)).join('; ')}`
      })
      .join('\n')
  })
  return styles.split('\n')
}

test('every demo has the same computed styles with a prefix', async () => {
  const browser = await chromium.launch(launchOptions())
  onTestFinished(() => browser.close())

  const [expected, actual] = [
    await computedStyles(browser, plain),
    await computedStyles(browser, prefixed),
  ]

  expect(expected.some((line) => line.includes('badge/Basic') && line.includes('; 24px;'))).toBe(
    true,
  )
  const firstDifference = expected.findIndex((line, at) => line !== actual[at])
  expect([actual.length, actual[firstDifference]]).toEqual([
    expected.length,
    expected[firstDifference],
  ])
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
