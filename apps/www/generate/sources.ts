import { extname } from 'node:path'
import { rewriteImports } from '../../../cli/transform/imports.ts'
import type { ItemCode } from '../src/model.ts'
import type { SiteItem } from './catalogue.ts'
import { highlight } from './markdown.ts'

export interface SourceFile {
  path: string
  content: string
}

/** A path or an import of the served registry, as an app with the default aliases has it. */
function inApp(path: string): string {
  return path.replace(/^(@\/)?registry\/vibe\/(\w+)\//, (_, alias = '', area: string) =>
    ['lib', 'composables'].includes(area) ? `${alias}${area}/` : `${alias}components/vibe/`,
  )
}

/** Helpers and composables are served as bare file names, and land side by side. */
function landing({ kind }: SiteItem, path: string): string {
  return path.startsWith('registry/') ? inApp(path) : `${kind}/${path}`
}

/** An item's files as `vibe add` writes them, by their path under `src`. */
export function filesOf(item: SiteItem, language: keyof ItemCode['files']): SourceFile[] {
  const javascript = language === 'JavaScript' ? item.built.meta?.vibe?.javascript : undefined
  return (item.built.files ?? [])
    .map(({ path, content = '' }) => ({
      path: landing(item, javascript ? path.replace(/\.ts$/, '.js') : path),
      content: rewriteImports(javascript?.[path] ?? content, path, inApp),
    }))
    .filter(({ content }) => content.trim())
}

/** The module that an app imports an item from. */
export function entryOf(item: SiteItem): string | undefined {
  const entry = new RegExp(`^(.*/${item.name})(/index)?\\.ts$`)
  const paths = (item.built.files ?? []).map(({ path }) => landing(item, path))
  const module = paths.map((path) => entry.exec(path)?.[1]).find(Boolean)
  return module && `@/${module}`
}

/** The import that the item's demos start from, or else that of its main export. */
export function importLineOf(item: SiteItem): string | undefined {
  const entry = entryOf(item)
  const [main] = item.built.meta?.vibe?.exports ?? []
  const used = new RegExp(`^import \\{[^}]*\\} from '${entry}'`, 'm')
  const [fromDemo] = used.exec(Object.values(item.demos).join('\n')) ?? []
  return fromDemo ?? (main && entry && `import { ${main} } from '${entry}'`)
}

export async function codeOf(item: SiteItem): Promise<ItemCode> {
  const code: ItemCode = { demos: {}, files: { TypeScript: [], JavaScript: [] } }
  for (const [name, source] of Object.entries(item.demos)) {
    code.demos[name] = await highlight(source, 'vue')
  }
  for (const language of ['TypeScript', 'JavaScript'] as const) {
    for (const { path, content } of filesOf(item, language)) {
      code.files[language].push({ path, html: await highlight(content, extname(path).slice(1)) })
    }
  }
  return code
}
