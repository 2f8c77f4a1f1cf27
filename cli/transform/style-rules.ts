import postcss, { type ChildNode, type Container, type Root } from 'postcss'
import { indentUnit } from './lists.ts'

/** One declaration, or one at-rule without a body, and the blocks around it. */
export interface StyleRule {
  within: string[]
  name: string
  value?: string
}

type Variables = Record<string, string>

export interface ItemStyles {
  cssVars?: { theme?: Variables; light?: Variables; dark?: Variables }
  css?: Record<string, unknown>
}

const bareHsl = /^[\d.]+ [\d.]+% [\d.]+%( \/ [\d.]+%?)?$/
const colorValue =
  /^(#[\da-f]{3,8}$|(rgb|hsl|hwb|oklch|oklab|lab|lch|color|color-mix)a?\(|var\(--color-)/i

/** An item's `cssVars` and `css` as a flat list, which is easy to compare and to record. */
export function flattenStyles({ cssVars = {}, css = {} }: ItemStyles): StyleRule[] {
  const variables = (block: string, values: Variables = {}): StyleRule[] =>
    Object.entries(values).map(([name, value]) => ({
      within: [block],
      name: name.replace(/^(--)?/, '--'),
      value: bareHsl.test(value) ? `hsl(${value})` : value,
    }))

  const modes = [...variables(':root', cssVars.light), ...variables('.dark', cssVars.dark)]
  const utilities = modes
    .filter(({ value = '' }) => colorValue.test(value))
    .map(({ name }) => [name.replace(/^--(color-)?/, 'color-'), `var(${name})`])
    .filter(([name, value]) => value !== `var(--${name})`)
  const theme = variables('@theme inline', { ...Object.fromEntries(utilities), ...cssVars.theme })
  return [...modes, ...theme, ...flattenNested(css, [])]
}

function flattenNested(block: Record<string, unknown>, within: string[]): StyleRule[] {
  return Object.entries(block).flatMap(([name, value]): StyleRule[] => {
    if (typeof value !== 'object' || value === null) {
      const isDeclaration = /^[\w-]+$/.test(name) && !String(value).includes(';')
      if (isDeclaration) return [{ within, name, value: String(value) }]
      return flattenNested(toNested(postcss.parse(String(value))), [...within, name])
    }
    if (Object.keys(value).length === 0) return name.startsWith('@') ? [{ within, name }] : []
    return flattenNested(value as Record<string, unknown>, [...within, name])
  })
}

function headerOf(node: ChildNode): string {
  if (node.type === 'atrule') return `@${node.name} ${node.params}`.trim()
  return node.type === 'rule' ? node.selector : node.type === 'decl' ? node.prop : ''
}

/** CSS in the nested form of an item's `css` field. */
function toNested(container: Container | Root): Record<string, unknown> {
  const nested: Record<string, unknown> = {}
  for (const node of container.nodes ?? []) {
    if (node.type === 'comment') continue
    const header = headerOf(node).replace(/\s+/g, ' ')
    nested[header] =
      node.type === 'decl'
        ? node.value.replace(/\s+/g, ' ') + (node.important ? ' !important' : '')
        : { ...(nested[header] as object), ...toNested(node) }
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

/** Without what the app's formatter may change: spacing, quotes, and how numbers are written. */
const normalise = (text = ''): string =>
  text
    .replace(/#[\da-f]+\b|\d*\.\d+/gi, (word) =>
      word[0] === '#' ? word.toLowerCase() : `${+word}`,
    )
    .replace(/\s+/g, '')
    .replaceAll("'", '"')
const keyOf = ({ within, name }: StyleRule): string => normalise([...within, name].join('{'))

function childrenNamed(parents: Container[], header: string): ChildNode[] {
  return parents.flatMap(({ nodes = [] }) =>
    nodes.filter((node) => normalise(headerOf(node)) === normalise(header)),
  )
}

function blocksAt(root: Root, within: string[]): Container[] {
  return within.reduce<Container[]>(
    (parents, header) =>
      childrenNamed(parents, header).filter((node) => 'nodes' in node) as Container[],
    [root],
  )
}

function insert(root: Root, rule: StyleRule, unit: string): void {
  const add = (parent: Container, text: string, depth: number): ChildNode => {
    const [node, ...extra] = postcss.parse(text).nodes
    if (!node || extra.length > 0) throw new Error(`"${text}" is not one rule`)
    const lastImport = parent.nodes?.findLast((each) => headerOf(each).startsWith('@import'))
    const isStatement = depth === 0 && !text.endsWith('}')
    if (isStatement && lastImport) lastImport.after(node)
    else if (isStatement) parent.prepend(node)
    else parent.append(node)
    node.raws.before = depth === 0 && !isStatement ? '\n\n' : `\n${unit.repeat(depth)}`
    parent.raws.semicolon = true
    return node
  }

  let parent: Container = root
  for (const [depth, header] of rule.within.entries()) {
    parent =
      blocksAt(root, rule.within.slice(0, depth + 1)).at(-1) ??
      (add(parent, `${header} {\n${unit.repeat(depth)}}`, depth) as Container)
  }
  add(
    parent,
    `${rule.name}${rule.value === undefined ? '' : `: ${rule.value}`};`,
    rule.within.length,
  )
}

export interface SyncedStyles {
  css: string
  /** The rules of `next` that the item owns in the stylesheet. */
  owned: StyleRule[]
  /** Rules for which the stylesheet has a value of the user's. */
  kept: StyleRule[]
}

/** Takes a stylesheet from an item's `previous` rules to its `next`, around the user's values. */
export function syncStyles(
  css: string,
  previous: StyleRule[],
  next: StyleRule[],
  overwrite: boolean,
): SyncedStyles {
  const root = postcss.parse(css)
  const before = new Map(previous.map((rule) => [keyOf(rule), rule]))
  const find = (rule: StyleRule): ChildNode | undefined =>
    childrenNamed(blocksAt(root, rule.within), rule.name).at(-1)
  const holds = (node: ChildNode, rule: StyleRule | undefined): boolean =>
    !!rule &&
    (node.type !== 'decl' ||
      normalise(node.value + (node.important ? '!important' : '')) === normalise(rule.value))
  const result: SyncedStyles = { css, owned: [], kept: [] }

  for (const rule of next) {
    const node = find(rule)
    const old = before.get(keyOf(rule))
    before.delete(keyOf(rule))

    const isOurs = !node || holds(node, old) || (overwrite && !holds(node, rule))
    if (isOurs || old) result.owned.push(rule)
    if (!node && (!old || overwrite)) insert(root, rule, indentUnit(css))
    else if (!node || holds(node, rule) || node.type !== 'decl') continue
    else if (isOurs) node.assign({ value: rule.value, important: false })
    else if (old?.value !== rule.value) result.kept.push(rule)
  }

  for (const rule of before.values()) {
    let node = find(rule)
    if (node && !holds(node, rule)) continue
    while (node) {
      const parent: Container | undefined = node.parent
      node.remove()
      node = parent !== root && parent?.nodes?.length === 0 ? (parent as ChildNode) : undefined
    }
  }
  // PostCSS would write a last statement that a block used to follow without its semicolon.
  if (before.size > 0) root.raws.semicolon = true
  return { ...result, css: root.toString() }
}
