import { basename, posix } from 'node:path'
import { gzipSync } from 'node:zlib'
import { compileScript, compileTemplate, parse } from '@vue/compiler-sfc'
import { build, type Plugin } from 'esbuild'
import type { ItemDetails } from '../src/model.ts'
import { allItems, itemNamed, items, needsOf, root, type SiteItem } from './catalogue.ts'
import { entryOf, filesOf } from './sources.ts'

function compileComponent(source: string, filename: string): string {
  const { descriptor } = parse(source, { filename })
  const options = { id: filename, isProd: true }
  if (descriptor.scriptSetup) {
    return compileScript(descriptor, { ...options, inlineTemplate: true }).content
  }
  const template = descriptor.template?.content ?? ''
  const { code } = compileTemplate({ ...options, filename, source: template })
  return `${code}\nexport default { render }`
}

/** Resolves items to their JavaScript forms, whose props need no types to compile. */
function installedFiles(): Plugin {
  const files = new Map(
    allItems
      .flatMap((item) => filesOf(item, 'JavaScript'))
      .map(({ path, content }) => [`@/${path}`, content]),
  )
  return {
    name: 'installed-files',
    setup(bundler) {
      bundler.onResolve({ filter: /^@\// }, ({ path }) => locate(path))
      bundler.onResolve({ filter: /^\./, namespace: 'item' }, ({ path, importer }) =>
        locate(posix.join(posix.dirname(importer), path)),
      )
      bundler.onLoad({ filter: /./, namespace: 'item' }, ({ path }) => {
        const source = files.get(path) ?? ''
        const contents = path.endsWith('.vue') ? compileComponent(source, path) : source
        return { contents, resolveDir: root }
      })
    },
  }

  function locate(module: string): { path: string; namespace: string } {
    const path = [`${module}.js`, `${module}/index.js`].find((each) => files.has(each)) ?? module
    return { path, namespace: 'item' }
  }
}

/** One pass: esbuild parses each module once, then shakes a separate bundle for every entry. */
async function measure(): Promise<Map<string, number>> {
  const entries = [...items, itemNamed('cn')].map((item) => [item.name, entryOf(item)])
  const { outputFiles } = await build({
    entryPoints: Object.fromEntries(entries.filter(([, entry]) => entry)),
    plugins: [installedFiles()],
    external: ['vue', 'vue-router'],
    define: { 'process.env.NODE_ENV': '"production"', 'import.meta.env.DEV': 'false' },
    bundle: true,
    minify: true,
    format: 'esm',
    legalComments: 'none',
    outdir: 'cost',
    write: false,
  })
  return new Map(
    outputFiles.map(({ path, contents }) => [basename(path, '.js'), gzipSync(contents).length]),
  )
}

let sizes: Promise<Map<string, number>> | undefined

/** All of an item's exports with what they import, but without Vue, minified and gzipped. */
export async function costOf(item: SiteItem): Promise<ItemDetails['cost']> {
  const measured = await (sizes ??= measure())
  const total = measured.get(item.name)
  if (total === undefined) return undefined
  const shared = needsOf(item).items.includes('cn') ? (measured.get('cn') ?? 0) : 0
  return { total, shared: shared < total ? shared : 0 }
}
