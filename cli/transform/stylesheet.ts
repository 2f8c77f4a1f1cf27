import postcss, { type AtRule, type Root } from 'postcss'
import { readImport } from './css-facts.ts'
import { applyEdits, insertion } from './edits.ts'
import { indentUnit } from './lists.ts'

function importsOf(root: Root): AtRule[] {
  return root.nodes.filter(
    (node): node is AtRule => node.type === 'atrule' && node.name === 'import',
  )
}

function targetOf(rule: AtRule): string {
  return readImport(rule).target
}

function tailwindImport(root: Root): AtRule | undefined {
  return importsOf(root).find((rule) => /^tailwindcss($|\/)/.test(targetOf(rule)))
}

/** Where a statement's text ends, before its semicolon. */
function endOfParams(css: string, rule: AtRule): number {
  const end = rule.source?.end?.offset ?? 0
  return css[end - 1] === ';' ? end - 1 : end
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

/**
 * Imports the tokens straight after Tailwind, or after the file that brings it in. That is ahead of
 * the user's own files, whose values then win.
 */
export function ensureTokensImport(css: string, target: string, bringsTailwind?: string): string {
  const root = postcss.parse(css)
  const imports = importsOf(root)
  if (imports.some((rule) => targetOf(rule) === target)) return css

  const anchor =
    imports.findLast((rule) => /^tailwindcss($|\/)/.test(targetOf(rule))) ??
    imports.find((rule) => targetOf(rule) === bringsTailwind) ??
    imports.at(-1)
  const line = importLine(root, target)
  return anchor ? insertAfter(css, anchor, line) : `${line}\n${css}`
}

/** Puts an imported file in Tailwind's base layer, below the utilities. */
export function importIntoBaseLayer(css: string, target: string): string {
  const rule = importsOf(postcss.parse(css)).find((each) => targetOf(each) === target)
  if (!rule || !/["')]$/.test(rule.params) || /\s/.test(rule.params)) return css
  return applyEdits(css, [insertion(endOfParams(css, rule), ' layer(base)')])
}

/** Adds each import that is missing, after the one before it in the list. */
export function ensureImports(css: string, wanted: { target: string; options: string }[]): string {
  return wanted.reduce((text, { target, options }, index) => {
    const root = postcss.parse(text)
    const find = (name?: string): AtRule | undefined =>
      importsOf(root).find((rule) => targetOf(rule) === name)
    if (find(target)) return text

    const line = importLine(root, target, options)
    const before = find(wanted[index - 1]?.target)
    if (before) return insertAfter(text, before, line)
    const next = wanted.map((each) => find(each.target)).find(Boolean)
    if (next) return applyEdits(text, [insertion(next.source?.start?.offset ?? 0, `${line}\n`)])
    return appendBlock(text, line)
  }, css)
}

/** Takes out the imports that `test` picks, each with its line. */
export function removeImports(css: string, test: (target: string) => boolean): string {
  const edits = importsOf(postcss.parse(css))
    .filter((rule) => test(targetOf(rule)))
    .map(({ source }) => {
      const end = source?.end?.offset ?? 0
      return { start: source?.start?.offset ?? 0, end: css[end] === '\n' ? end + 1 : end, text: '' }
    })
  const rest = applyEdits(css, edits)
  return edits[0]?.start === 0 ? rest.replace(/^\n+/, '') : rest
}

/** Adds CSS at the end. In `block`, a leading tab stands for one step of the file's indentation. */
export function appendBlock(css: string, block: string): string {
  const indented = block.replace(/^\t+/gm, (tabs) => indentUnit(css).repeat(tabs.length))
  return `${css.trim() ? `${css.replace(/\n*$/, '')}\n\n` : ''}${indented}\n`
}
