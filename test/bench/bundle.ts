import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { chromium } from 'playwright'
import { build } from 'vite'
import { launchOptions } from '../../scripts/chromium.mjs'
import { viteConfigFor } from '../support/flavours'

/** A production build of one module's source. Its relative imports start in this folder. */
async function bundle(source) {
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
      modulePreload: false,
      assetsInlineLimit: Infinity,
      rolldownOptions: { input, output: { codeSplitting: false } },
    },
  })
  const css = output.find((file) => file.fileName.endsWith('.css'))?.source ?? ''
  return { js: output[0].code, css }
}

/** The gzipped kB of JavaScript in an app that has `imports` and renders `vnode`. */
export async function appSize(imports, vnode) {
  const app = `createApp({ render: () => ${vnode} }).mount('#app')`
  const { js } = await bundle(`import { createApp, h } from 'vue'\n${imports}\n${app}`)
  return gzipSync(js, { level: 9 }).length / 1000
}

/** The gzipped kB that rendering `vnode` adds to a starter app. */
export async function addedSize(imports, vnode) {
  const starter = "import StarterPage from './pages/StarterPage.vue'"
  const withIt = await appSize(`${starter}\n${imports}`, `[h(StarterPage), ${vnode}]`)
  return withIt - (await appSize(starter, '[h(StarterPage)]'))
}

/** Builds `pages/<name>.ts` for production and opens it. Its exports become `window.bench`. */
export async function withPage(name, use) {
  const { js, css } = await bundle(
    `import '../support/browser.css'\nimport * as bench from './pages/${name}.ts'\nwindow.bench = bench`,
  )
  const options = launchOptions()
  const browser = await chromium.launch({
    ...options,
    args: [...options.args, '--js-flags=--expose-gc'],
  })
  try {
    const page = await browser.newPage()
    await page.setContent('<!doctype html><div id="app"></div>')
    await page.addStyleTag({ content: css })
    await page.addScriptTag({ content: js, type: 'module' })
    await page.waitForFunction('window.bench')
    return await use(page)
  } finally {
    await browser.close()
  }
}
