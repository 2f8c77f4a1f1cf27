import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { chromium } from 'playwright'
import { build } from 'vite'
import { launchOptions } from '../../scripts/chromium.mjs'
import { viteConfigFor } from '../support/flavours'

/** The files of a production build of one module's source. Its relative imports start here. */
async function bundle(source, { codeSplitting }) {
  const input = join(import.meta.dirname, 'entry.js')
  const config = viteConfigFor('radix-ts')
  const entry = {
    name: 'entry',
    resolveId: (id) => (id === input ? id : undefined),
    load: (id) => (id === input ? source : undefined),
  }
  const { output } = await build({
    ...config,
    configFile: false,
    logLevel: 'error',
    plugins: [entry, ...config.plugins],
    build: {
      write: false,
      assetsInlineLimit: Infinity,
      rolldownOptions: { input, output: { codeSplitting } },
    },
  })
  return output
}

/** The chunks that a page loads before it can start: the entry, and all that it imports. */
export async function chunksAtStart(imports, vnode) {
  const app = `createApp({ render: () => ${vnode} }).mount('#app')`
  const source = `import { createApp, h } from 'vue'\n${imports}\n${app}`
  const output = await bundle(source, { codeSplitting: true })
  const chunks = new Set([output[0]])
  for (const { imports } of chunks)
    for (const name of imports) chunks.add(output.find(({ fileName }) => fileName === name))
  return [...chunks]
}

/** The gzipped kB of JavaScript at the start of an app that has `imports` and renders `vnode`. */
async function appSize(imports, vnode) {
  const chunks = await chunksAtStart(imports, vnode)
  return chunks.reduce((sum, { code }) => sum + gzipSync(code, { level: 9 }).length, 0) / 1000
}

const starter = "import StarterPage from './pages/StarterPage.vue'"
let starterSize

/** The gzipped kB that rendering `vnode` adds to the start of a starter app. */
export async function addedSize(imports, vnode) {
  starterSize ??= await appSize(starter, '[h(StarterPage)]')
  return (await appSize(`${starter}\n${imports}`, `[h(StarterPage), ${vnode}]`)) - starterSize
}

/** Builds `pages/<name>.ts` for production and opens it. Its exports become `window.bench`. */
export async function withPage(name, use) {
  const output = await bundle(
    `import '../support/browser.css'\nimport * as bench from './pages/${name}.ts'\nwindow.bench = bench`,
    { codeSplitting: false },
  )
  const css = output.find((file) => file.fileName.endsWith('.css')).source
  const options = launchOptions()
  const browser = await chromium.launch({
    ...options,
    args: [...options.args, '--js-flags=--expose-gc'],
  })
  try {
    const page = await browser.newPage()
    await page.setContent('<!doctype html><div id="app"></div>')
    await page.addStyleTag({ content: css })
    await page.addScriptTag({ content: output[0].code, type: 'module' })
    await page.waitForFunction('window.bench')
    return await use(page)
  } finally {
    await browser.close()
  }
}
