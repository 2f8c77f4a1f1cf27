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

/**
 * The declarations to show for each export: a function's signature, and the item's own types that
 * a function or component names. A type is shown once, where it first comes up.
 */
export function signaturesOf(item: SiteItem): Map<string, string> {
  const unshown = exportedTypes(item)

  function typesIn(text: string): string[] {
    return (text.match(/\w+/g) ?? []).flatMap((word) => {
      const declaration = unshown.get(word) ?? []
      unshown.delete(word)
      return declaration
    })
  }

  const components = item.api.components.map(({ name, props, events, slots }) => {
    // The table already spells out a set of strings.
    const members = [...props, ...events, ...slots].filter((member) => !member.values)
    return { name, parts: members.flatMap((member) => typesIn(member.type)) }
  })
  const functions = item.api.functions.map(({ name, type }) => ({
    name,
    parts: [`function ${type}`, ...typesIn(type)],
  }))

  return new Map(
    [...components, ...functions]
      .filter(({ parts }) => parts.length > 0)
      .map(({ name, parts }) => [name, parts.join('\n\n')]),
  )
}
