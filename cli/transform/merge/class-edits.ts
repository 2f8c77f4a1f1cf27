import { diffArrays } from 'diff'
import { applyEdits, type Edit, type Span } from '../edits.ts'
import { mergeClasses } from './classes.ts'

/** One side of a conflict, with the class lists in it. */
export interface Side {
  text: string
  lists: Span[]
}

interface Token extends Span {
  value: string
  isList: boolean
}

/** Words, marks and whole class lists, without what a formatter adds when a line grows too long. */
function tokensOf({ text, lists }: Side): Token[] {
  const tokens: Token[] = []
  let cursor = 0
  for (const list of [...lists, { start: text.length, end: -1 }]) {
    const code = text.slice(cursor, list.start)
    for (const { 0: value, index } of code.matchAll(/\w+|,(?!\s*[)\]}])|[^\s,]/g)) {
      tokens.push({
        value,
        isList: false,
        start: cursor + index,
        end: cursor + index + value.length,
      })
    }
    if (list.end >= 0)
      tokens.push({ ...list, value: text.slice(list.start, list.end), isList: true })
    cursor = list.end
  }
  return tokens
}

function haveSameShape(a: Token[], b: Token[]): boolean {
  return (
    a.length === b.length &&
    a.every((token, at) => (token.isList ? b[at]?.isList : token.value === b[at]?.value))
  )
}

function areAlike(a: Token, b: Token): boolean {
  if (!a.isList || !b.isList) return a.value === b.value && a.isList === b.isList
  const [some, others] = [new Set(a.value.split(/\s+/)), new Set(b.value.split(/\s+/))]
  return [...some].filter((name) => others.has(name)).length * 2 >= Math.max(some.size, others.size)
}

/** The list in `other` that is the same list as `base[index]`, if that is beyond doubt. */
function counterpart(base: Token[], index: number, other: Token[]): Token | undefined {
  const list = base[index]!
  const isUnique = base.filter(({ value }) => value === list.value).length === 1
  const identical = other.filter(({ value, isList }) => isList && value === list.value)
  if (isUnique && identical.length === 1) return identical[0]
  if (haveSameShape(base, other)) return other[index]

  const alikeIn = (tokens: Token[]): number =>
    tokens.filter((token) => areAlike(token, list)).length
  if (alikeIn(base) !== alikeIn(other)) return undefined

  let [inBase, inOther] = [0, 0]
  for (const { added, removed, count } of diffArrays(base, other, { comparator: areAlike })) {
    if (!added && index < inBase + count)
      return removed ? undefined : other[inOther + index - inBase]
    if (!added) inBase += count
    if (!removed) inOther += count
  }
  return undefined
}

/** Replays `changed`, if it differs from the base in class lists alone, on top of `other`. */
function replay(
  base: Side,
  changed: Side,
  other: Side,
  merge: (base: string, changed: string, other: string) => string | undefined,
): string | undefined {
  const [before, after, target] = [tokensOf(base), tokensOf(changed), tokensOf(other)]
  if (!haveSameShape(before, after) || stringsOf(base) !== stringsOf(changed)) return undefined

  const edits: Edit[] = []
  for (const [index, token] of before.entries()) {
    const { value } = after[index]!
    if (value === token.value) continue
    const list = counterpart(before, index, target)
    const text = list && merge(token.value, value, list.value)
    if (!list || text === undefined || edits.some(({ start }) => start === list.start))
      return undefined
    edits.push({ ...list, text })
  }
  // With no class changed, the difference is in white space that may well matter.
  return edits.length > 0 ? applyEdits(other.text, edits) : undefined
}

/** The quoted text outside class lists, where white space is never just layout. */
function stringsOf({ text, lists }: Side): string {
  const masked = applyEdits(
    text,
    lists.map((list) => ({ ...list, text: '' })),
  )
  return masked.match(/'[^'\n]*'|`[^`]*`|(?<=\s[\w-]+=)"[^"\n]*"/g)?.join() ?? ''
}

/** Settles a conflict in which one side changed nothing but classes. */
export function mergeClassEdits(
  base: Side,
  local: Side,
  upstream: Side,
  prefix: string,
): string | undefined {
  return (
    replay(base, upstream, local, (was, theirs, mine) => mergeClasses(was, mine, theirs, prefix)) ??
    replay(base, local, upstream, (was, mine, theirs) => mergeClasses(was, mine, theirs, prefix))
  )
}
