import postcss, { type Container, type Root } from 'postcss'
import type { ItemStyles } from './flatten.ts'
import { headerOf, valueOf } from './rules.ts'

/** CSS in the nested form of an item's `css` field. */
function toNested(container: Container | Root): Record<string, unknown> {
  const nested: Record<string, unknown> = {}
  for (const node of container.nodes ?? []) {
    if (node.type === 'comment') continue
    const header = headerOf(node).replace(/\s+/g, ' ')
    nested[header] =
      node.type === 'decl' ? valueOf(node) : { ...(nested[header] as object), ...toNested(node) }
  }
  return nested
}

/** A stylesheet as an item's fields, for a CLI that would not import the file itself. */
export function asItemStyles(stylesheet: string): ItemStyles {
  const { '@theme inline': theme = {}, ...others } = toNested(postcss.parse(stylesheet))
  const members = Object.entries(theme as object)
  const variables = members.filter(([name]) => name.startsWith('--'))
  const rules = [...Object.entries(others), ...members.filter(([name]) => name.startsWith('@'))]
  return {
    cssVars: {
      theme: Object.fromEntries(variables.map(([name, value]) => [name.slice(2), value])),
    },
    // `@source` is relative to the file, which is not where these rules will be.
    css: Object.fromEntries(rules.filter(([name]) => !name.startsWith('@source'))),
  }
}
