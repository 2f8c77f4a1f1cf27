import { basename, dirname } from 'node:path'
import { moduleName } from '../../project/paths.ts'
import type { Layout, PlacedItem } from '../placing/layout.ts'

/** A name that a component can be imported as, whatever its file is called. */
function componentName(path: string): string {
  const stem = basename(path, '.vue')
  const words = (stem === 'index' ? basename(dirname(path)) : stem).match(/[\p{L}\p{N}]+/gu) ?? []
  const name = words.map((word) => word[0]!.toUpperCase() + word.slice(1)).join('')
  return /^\p{L}/u.test(name) ? name : `Component${name}`
}

/** The line that imports an item's main export, if it has one. */
export function importLine(layout: Layout, { item, files }: PlacedItem): string | undefined {
  const entry =
    files.find(({ path }) => /[\\/]index\.[jt]s$/.test(path)) ??
    files.find(({ source }) => moduleName(source) === item.name) ??
    files[0]
  if (!entry) return undefined
  const from = layout.importOf(entry, layout.project.draft.absolute('package.json'))
  if (entry.path.endsWith('.vue')) return `import ${componentName(entry.path)} from '${from}'`

  const name =
    item.meta?.vibe?.exports?.[0] ??
    /\bexport\s+(?:\{\s*default as|(?:async\s+)?function|const)\s+([\w$]+)/.exec(entry.content)?.[1]
  return name && `import { ${name} } from '${from}'`
}
