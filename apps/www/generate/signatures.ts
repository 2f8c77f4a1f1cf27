import { babelParse } from '@vue/compiler-sfc'
import type { SiteItem } from './catalogue.ts'
import { filesOf } from './sources.ts'

/** The source of each interface and type that an item exports, by name. */
function exportedTypes(item: SiteItem): Map<string, string> {
  const types = new Map<string, string>()
  for (const { path, content } of filesOf(item, 'TypeScript')) {
    if (!path.endsWith('.ts')) continue
    const { program } = babelParse(content, { sourceType: 'module', plugins: ['typescript'] })
    for (const statement of program.body) {
      const node = statement.type === 'ExportNamedDeclaration' ? statement.declaration : undefined
      if (node?.type === 'TSInterfaceDeclaration' || node?.type === 'TSTypeAliasDeclaration') {
        types.set(node.id.name, content.slice(node.start ?? 0, node.end ?? 0))
      }
    }
  }
  return types
}

/** Each function's signature, followed by those of its types that no earlier function has shown. */
export function signaturesOf(item: SiteItem): Map<string, string> {
  const { functions } = item.api
  const unshown = functions.length > 0 ? exportedTypes(item) : new Map<string, string>()

  return new Map(
    functions.map(({ name, type }) => {
      const parts = [`function ${type}`]
      for (const word of type.match(/\w+/g) ?? []) {
        const declaration = unshown.get(word)
        if (declaration) parts.push(declaration)
        unshown.delete(word)
      }
      return [name, parts.join('\n\n')]
    }),
  )
}
