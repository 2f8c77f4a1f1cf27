import postcss, { type AtRule, type ChildNode, type Root } from 'postcss'
import { applyEdits, insertion } from './edits.ts'

function importsOf(root: Root): AtRule[] {
  return root.nodes.filter(
    (node): node is AtRule => node.type === 'atrule' && node.name === 'import',
  )
}

function targetOf(rule: AtRule): string {
  return /^(?:url\(\s*)?["']?([^"')]*)/.exec(rule.params)?.[1] ?? ''
}

function tailwindImport(root: Root): AtRule | undefined {
  return importsOf(root).find((rule) => /^tailwindcss($|\/)/.test(targetOf(rule)))
}

/** Where a statement's text ends, before its semicolon. */
function endOfParams(css: string, rule: AtRule): number {
  const end = rule.source?.end?.offset ?? 0
  return css[end - 1] === ';' ? end - 1 : end
}

export interface StylesheetFacts {
  imports: { target: string; isLayered: boolean }[]
  hasTailwind: boolean
  prefix: string
  /** It has an unlayered `*` rule, which beats every utility that sets the same property. */
  hasUniversalReset: boolean
  followsSystemDarkMode: boolean
}

export function inspectStylesheet(css: string): StylesheetFacts {
  const root = postcss.parse(css)
  const tailwind = tailwindImport(root)
  const isReset = (node: ChildNode): boolean =>
    node.type === 'rule' &&
    node.selectors.includes('*') &&
    node.some((child) => child.type === 'decl' && /^(margin|padding|font)/.test(child.prop))

  return {
    imports: importsOf(root).map((rule) => ({
      target: targetOf(rule),
      isLayered: /\slayer\b/.test(rule.params),
    })),
    hasTailwind: tailwind !== undefined,
    prefix: /\bprefix\((\w+)\)/.exec(tailwind?.params ?? '')?.[1] ?? '',
    hasUniversalReset: root.some(isReset),
    followsSystemDarkMode: root.some(
      (node) => node.type === 'atrule' && /prefers-color-scheme:\s*dark/.test(node.params),
    ),
  }
}

function importLine(root: Root, target: string, options = ''): string {
  const quote = importsOf(root)[0]?.params.includes("'") ? "'" : '"'
  return `@import ${quote}${target}${quote}${options};`
}

function insertAfter(css: string, rule: AtRule, line: string): string {
  const end = endOfParams(css, rule)
  return applyEdits(css, [
    css[end] === ';' ? insertion(end + 1, `\n${line}`) : insertion(end, `;\n${line}`),
  ])
}

/** Makes a stylesheet import Tailwind, with the prefix if there is one. */
export function ensureTailwind(css: string, prefix: string): string {
  const root = postcss.parse(css)
  const option = prefix && ` prefix(${prefix})`
  const existing = tailwindImport(root)
  if (existing) {
    const isDone = !prefix || existing.params.includes('prefix(')
    return isDone ? css : applyEdits(css, [insertion(endOfParams(css, existing), option)])
  }

  // Remote imports stay first: once Tailwind's rules are inlined, a later import is ignored.
  const leading = root.nodes.findLast(
    (node): node is AtRule =>
      node.type === 'atrule' &&
      (node.name === 'charset' ||
        (node.name === 'import' && /^(https?:)?\/\//.test(targetOf(node)))),
  )
  const line = importLine(root, 'tailwindcss', option)
  if (leading) return insertAfter(css, leading, line)
  return `${line}\n${css && !css.startsWith('@import') ? '\n' : ''}${css}`
}

/** Imports the tokens straight after Tailwind, ahead of the user's own files, whose values then win. */
export function ensureTokensImport(css: string, target: string): string {
  const root = postcss.parse(css)
  const imports = importsOf(root)
  if (imports.some((rule) => targetOf(rule) === target)) return css

  const anchor =
    imports.findLast((rule) => /^tailwindcss($|\/)/.test(targetOf(rule))) ?? imports.at(-1)
  const line = importLine(root, target)
  return anchor ? insertAfter(css, anchor, line) : `${line}\n${css}`
}

/** Puts an imported file in Tailwind's base layer, below the utilities. */
export function importIntoBaseLayer(css: string, target: string): string {
  const rule = importsOf(postcss.parse(css)).find((each) => targetOf(each) === target)
  if (!rule || !/["')]$/.test(rule.params) || /\s/.test(rule.params)) return css
  return applyEdits(css, [insertion(endOfParams(css, rule), ' layer(base)')])
}
