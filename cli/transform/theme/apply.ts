import { parse, type Container, type Declaration } from 'postcss'
import { blockNames, declarationOf, findBlocks, placeTokens } from './blocks.ts'
import type { ThemeTokens } from './types.ts'

/** A value without what a formatter may change: spacing, quotes, case and the writing of numbers. */
function essence(value: string): string {
  return value
    .toLowerCase()
    .replaceAll('"', "'")
    .replace(/#\w+|\d*\.\d+/g, (word) => (word.startsWith('#') ? word : String(Number(word))))
    .replace(/\s+/g, ' ')
    .replace(/ ?([(),/]) ?/g, '$1')
    .trim()
}

function holds(declaration: Declaration, value: string | undefined): boolean {
  return value !== undefined && essence(declaration.value) === essence(value)
}

/** One block of the user's file, with what the themes and the installed file say of it. */
interface BlockChange {
  block: Container | undefined
  pristine: Container | undefined
  next: Map<string, string>
  previous: Map<string, string>
}

/** Puts back a pristine value with its own line breaks, in the line ends of the user's file. */
function restore(declaration: Declaration, original: Declaration, lineEnd: string): void {
  declaration.value = original.value.replace(/\r?\n/g, lineEnd)
  declaration.raws.between = original.raws.between?.replace(/\r?\n/g, lineEnd)
}

/** Tokens that the installed file lacks go at the block's end, in the theme's order. */
function replaceAdditions(
  block: Container,
  existing: Declaration[],
  wanted: [property: string, value: string][],
  lineEnd: string,
): void {
  const isSettled =
    existing.length === wanted.length &&
    existing.every(
      (each, index) => each.prop === wanted[index]?.[0] && holds(each, wanted[index][1]),
    )
  if (isSettled) return

  const indent = /[ \t]*$/.exec(block.first?.raws.before ?? '')?.[0] ?? ''
  for (const declaration of existing) declaration.remove()
  for (const [prop, value] of wanted) {
    block.append({ prop, value, raws: { before: lineEnd + indent, between: ': ' } })
  }
}

/** Edits one block, and gives the properties that it left as the user has them. */
function changeBlock({ block, pristine, next, previous }: BlockChange, lineEnd: string): string[] {
  if (!block) return [...next.keys()]
  const kept: string[] = []
  const additions: Declaration[] = []

  for (const property of new Set([...next.keys(), ...previous.keys()])) {
    const current = declarationOf(block, property)
    const original = declarationOf(pristine, property)
    const value = next.get(property)
    const ours = [original?.value, previous.get(property), value]
    const isEdited = current
      ? current.important || !ours.some((known) => holds(current, known))
      : original !== undefined

    if (isEdited) kept.push(property)
    else if (!current) continue
    else if (!original) additions.push(current)
    else if (holds(current, value ?? original.value)) continue
    else if (value === undefined || holds(original, value)) restore(current, original, lineEnd)
    else current.assign({ value, raws: { ...current.raws, between: ': ' } })
  }

  additions.sort((a, b) => block.index(a) - block.index(b))
  const wanted = [...next].filter(
    ([name]) => !declarationOf(pristine, name) && !kept.includes(name),
  )
  replaceAdditions(block, additions, wanted, lineEnd)
  return kept
}

/**
 * Writes `next` into the user's tokens.css in place of `previous`, the theme applied last.
 * `pristine` is the file as installed. A value that is none of these is the user's own: it stays,
 * and `kept` names it, as `--primary`.
 */
export function applyTheme(
  css: string,
  next: ThemeTokens,
  previous: ThemeTokens | undefined,
  pristine: string,
): { css: string; kept: string[] } {
  const byteOrderMark = css.startsWith('\uFEFF') ? '\uFEFF' : ''
  const lineEnd = css.includes('\r\n') ? '\r\n' : '\n'
  const root = parse(css.slice(byteOrderMark.length), { map: false })
  const blocks = findBlocks(root)
  const pristineBlocks = findBlocks(parse(pristine, { map: false }))
  const nextTokens = placeTokens(next, pristineBlocks)
  const previousTokens = placeTokens(previous, pristineBlocks)

  const kept = blockNames.flatMap((name) =>
    changeBlock(
      {
        block: blocks[name],
        pristine: pristineBlocks[name],
        next: nextTokens[name],
        previous: previousTokens[name],
      },
      lineEnd,
    ),
  )
  return { css: byteOrderMark + root.toString(), kept: [...new Set(kept)] }
}
