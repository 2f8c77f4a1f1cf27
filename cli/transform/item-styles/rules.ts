import type { ChildNode, Declaration } from 'postcss'

/** One declaration, or one at-rule without a body, and the blocks around it. */
export interface StyleRule {
  within: string[]
  name: string
  value?: string
  /** Tells apart blocks that have one header, as several `@font-face` do. */
  nth?: number
  /** The item uses it without listing it, so it gives way to any other definition. */
  implied?: true
  /** The app had a use of its name before it came, and so does not depend on it. */
  preceded?: true
  /** Of several items' rules for one thing, the highest is in the stylesheet. */
  rank?: number
  /** What the user had there when an item of that rank took its place. */
  yours?: { css: string; rank: number }
}

export function headerOf(node: ChildNode): string {
  if (node.type === 'atrule') return `@${node.name} ${node.params}`.trim()
  return node.type === 'rule' ? node.selector : node.type === 'decl' ? node.prop : ''
}

/** A declaration's value on one line. */
export function valueOf({ value, important }: Declaration): string {
  return value.replace(/\s+/g, ' ') + (important ? ' !important' : '')
}

/** Without what the app's formatter may change: spacing, quotes, and how numbers are written. */
export function normalise(text = ''): string {
  return text
    .replace(/#[\da-f]+\b|\d*\.\d+/gi, (word) =>
      word[0] === '#' ? word.toLowerCase() : `${+word}`,
    )
    .replace(/[\s'"]+/g, '')
}

/** Parsed CSS as rules. `within` is what surrounds the nodes. */
export function rulesOf(nodes: ChildNode[], within: string[] = []): StyleRule[] {
  return nodes.flatMap((node, nth): StyleRule[] => {
    if (node.type === 'comment') return []
    const name = headerOf(node).replace(/\s+/g, ' ')
    if (node.type === 'decl') return [{ within, name, value: valueOf(node) }]
    if (!node.nodes) return [{ within, name }]
    const rules = rulesOf(node.nodes, [...within, name])
    return name === '@font-face' ? rules.map((rule) => ({ ...rule, nth })) : rules
  })
}

/** The file or package that an `@import` or a `@plugin` names. */
export function targetOf(statement: string): string | undefined {
  const [, quoted, bare] =
    /^@(?:import|plugin)\s*(?:url\(\s*)?(?:["']([^"']*)|([^\s)]+))/.exec(statement) ?? []
  return quoted ?? bare
}

export function isRemote(target: string): boolean {
  return /^(https?:)?\/\//.test(target)
}

export function isRemoteImport(statement: string): boolean {
  return statement.startsWith('@import') && isRemote(targetOf(statement) ?? '')
}
