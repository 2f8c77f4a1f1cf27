import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import tailwindcss from '@tailwindcss/vite'
import vue from '@vitejs/plugin-vue'
import { findImports } from '../../cli/transform/imports.ts'
import { toJavaScript } from '../../cli/transform/javascript/index.ts'
import { toRekaUi } from '../../cli/transform/primitives.ts'
import { itemAliases } from '../../scripts/item-aliases.ts'

/** Between them, the two cover both primitive libraries and both languages. */
export const flavours = ['radix-ts', 'reka-js']

const disk = {
  fileExists: (path) => existsSync(path) && statSync(path).isFile(),
  readFile: (path) => readFileSync(path, 'utf8'),
}

const converted = new Map()

/** The browser and the server ask for the same files, and formatting them is slow. */
function asJavaScript(source, id) {
  const key = `${id}\n${source}`
  if (!converted.has(key)) converted.set(key, toJavaScript(source, id, disk))
  return converted.get(key)
}

/** Serves items as the CLI would copy them into a JavaScript app that uses reka-ui. */
const asRekaJavaScript = {
  name: 'items-as-reka-javascript',
  enforce: 'pre',
  async transform(source, id) {
    if (!/\/(registry|test)\/.*\.(ts|vue)$/.test(id) || id.includes('node_modules')) return
    const isCopied = id.includes('/registry/') && !/\/demos\/|\.test\.ts$/.test(id)
    const code = isCopied ? await asJavaScript(source, id) : source
    return { code: toRekaUi(code, id), map: null }
  },
}

/** Tailwind reads classes from the disk, where they still have radix-vue's variable names. */
const rekaStyles = {
  name: 'styles-for-reka',
  transform: (css, id) =>
    id.includes('.css') ? { code: toRekaUi(css, 'styles.css'), map: null } : undefined,
}

export function viteConfigFor(flavour) {
  const isReka = flavour === 'reka-js'
  return {
    plugins: [isReka && asRekaJavaScript, vue(), tailwindcss(), isReka && rekaStyles],
    resolve: { alias: itemAliases() },
    define: { __FLAVOUR__: JSON.stringify(flavour) },
  }
}

/** The npm packages that items, demos and browser tests import. */
export function browserPackages(flavour) {
  const filesIn = (folder) => readdirSync(folder, { recursive: true }).map((f) => `${folder}/${f}`)
  const specifiers = [
    ...filesIn('registry').filter((path) => /\.(ts|vue)$/.test(path)),
    ...filesIn('test').filter((path) => path.endsWith('.browser.test.ts')),
  ].flatMap((path) => {
    const source = readFileSync(path, 'utf8')
    return findImports(flavour === 'reka-js' ? toRekaUi(source, path) : source, path)
  })
  const packages = specifiers
    .map(({ specifier }) => specifier)
    .filter((specifier) => !/^([./#]|@\/|vitest)/.test(specifier))
  return [...new Set(['axe-core', ...packages])].sort()
}
