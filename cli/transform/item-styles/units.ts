import { normalise, targetOf, type StyleRule } from './rules.ts'

/** What is added, replaced and removed as a whole: a declaration, a statement, or a named block. */
export interface Unit {
  /** The same for all units that define the same thing. */
  key: string
  /** The same for all units that say the same. */
  essence: string
  /** What the user knows it by. */
  label: string
  /** The blocks around it. */
  within: string[]
  rules: StyleRule[]
}

/** Two of these under one name are rivals. Their contents never mix. */
export const wholeBlock =
  /^@(font-face|(-\w+-)?keyframes|utility|property|counter-style|custom-variant|plugin|font-palette-values|position-try)(?![\w-])/

const lightSelector = /^(:root|html|:host)$/
const darkSelector = /^(:root|html)?\.dark$/

/** Which mode's page-wide variables a block holds, if any. */
export function modeOf(header: string): 'light' | 'dark' | undefined {
  const selectors = header.split(',').map((each) => each.trim())
  if (selectors.some((each) => lightSelector.test(each))) return 'light'
  return selectors.some((each) => darkSelector.test(each)) ? 'dark' : undefined
}

function fontOf(rules: StyleRule[]): string[] {
  const descriptor = (name: string): string =>
    (rules.findLast((rule) => rule.name === name)?.value ?? '').replaceAll(/["']/g, '')
  return [
    descriptor('font-family'),
    descriptor('font-weight')
      .replace(/^(normal)?$/, '400')
      .replace('bold', '700'),
    ...['font-style', 'font-stretch'].map((name) => descriptor(name).replace('normal', '')),
    descriptor('unicode-range'),
  ]
}

function identify(within: string[], header: string, rules: StyleRule[]): [string, string] {
  // A name is the page's, whichever layer defines it.
  const conditions = within.filter((each) => !/^@(layer|theme)\b/.test(each))
  const at = (path: string[], name: string): string => normalise([...path, name].join('{'))

  if (header.startsWith('--')) {
    if (within.at(-1)?.startsWith('@theme')) return [`theme ${header}`, header]
    const mode = conditions.length === 1 && modeOf(conditions[0]!)
    return [mode ? `${mode} ${header}` : at(within, header), header]
  }
  if (header === '@font-face') {
    const font = fontOf(rules)
    return [at(conditions, `${header} ${font.join('|')}`).toLowerCase(), `${header} ${font[0]}`]
  }
  const target = targetOf(header)
  if (target) return [`${header.slice(0, 7)} ${target}`, header]
  const variant = within.length === 0 && /^@(?:custom-)?variant\s+([^\s(]+)/.exec(header)?.[1]
  if (variant) return [`variant ${variant}`, `@custom-variant ${variant}`]
  return [at(wholeBlock.test(header) ? conditions : within, header), header]
}

/** `rules` are those of one unit, which has `depth` blocks around it. */
export function unitOf(rules: StyleRule[], depth: number): Unit {
  const { within: path, name } = rules[0]!
  const within = path.slice(0, depth)
  const [key, label] = identify(within, path[depth] ?? name, rules)
  const lines = rules.map((rule) =>
    normalise(`${[...rule.within.slice(depth), rule.name].join('{')}:${rule.value ?? ''}`),
  )
  // Linters put a block's declarations in an order of their own.
  return { key, label, within, rules, essence: lines.sort().join(';') }
}

/** An item's rules as units, by key. Of two for one thing, the later counts. */
export function unitsOf(rules: StyleRule[]): Map<string, Unit> {
  const groups = new Map<string, { depth: number; rules: StyleRule[] }>()
  for (const rule of rules) {
    const block = rule.within.findIndex((header) => wholeBlock.test(header))
    const depth = block < 0 ? rule.within.length : block
    const id = JSON.stringify([[...rule.within, rule.name].slice(0, depth + 1), rule.nth])
    const group = groups.get(id) ?? { depth, rules: [] }
    // Only an ordinary property has a use for several values, as fallbacks.
    group.rules = block < 0 && /^(--|@)/.test(rule.name) ? [rule] : [...group.rules, rule]
    groups.set(id, group)
  }
  const units = [...groups.values()].map((group) => unitOf(group.rules, group.depth))
  return new Map(units.map((unit) => [unit.key, unit]))
}

/** A unit as CSS, with no indentation of its own. */
export function textOf({ rules, within }: Unit, indent: string): string {
  const lines: string[] = []
  const open: string[] = []
  const add = (line: string): void => void lines.push(indent.repeat(open.length) + line)
  const closeTo = (path: string[]): void => {
    while (open.some((header, at) => header !== path[at])) {
      open.pop()
      add('}')
    }
  }
  for (const rule of rules) {
    const path = rule.within.slice(within.length)
    closeTo(path)
    for (const header of path.slice(open.length)) {
      add(`${header} {`)
      open.push(header)
    }
    add(`${rule.name}${rule.value === undefined ? '' : `: ${rule.value}`};`)
  }
  closeTo([])
  return lines.join('\n')
}
