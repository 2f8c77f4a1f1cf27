import type { Span } from '../../edits.ts'
import { looksLikeClasses, unescaped, wordsOf } from '../classes.ts'
import type { Branch, Gap, Item, ItemFacts, Leaf, List, ListRule, Node, Source } from './nodes.ts'

export interface Entry extends ItemFacts {
  node: Node
}

const comment = String.raw`\/\/.*|\/\*[^]*?\*\/`
const comments = new RegExp(comment, 'g')
const betweenItems = new RegExp(String.raw`\s+|${comment}|[^]`, 'g')
const layoutInGap = new RegExp(String.raw`(${comment})|[\s;,()'"]`, 'g')

/** What comments say, however they are wrapped. */
export const saidIn = (text: string): string =>
  wordsOf((text.match(comments) ?? []).join(' ').replace(/^\s*\*(?!\/)/gm, '')).join(' ')

/** Makes the nodes of one version. Versions that share `ids` have comparable hashes. */
export class TreeBuilder {
  readonly source: Source
  readonly #ids: Map<string, number>
  readonly #classLists: Map<number, Span>

  constructor(text: string, ids: Map<string, number>, classLists: Span[]) {
    this.source = { text, verbatim: [], strings: [] }
    this.#ids = ids
    this.#classLists = new Map(classLists.map((list) => [list.start, list]))
  }

  slice({ start, end }: Span): string {
    return this.source.text.slice(start, end)
  }

  leaf(kind: string, span: Span, value: string, classes?: Span): Leaf {
    if (classes) value = [...new Set(wordsOf(unescaped(this.slice(classes))))].sort().join(' ')
    return Object.assign(this.#common(kind, span, value, 1), {
      form: 'leaf' as const,
      value,
      classes,
    })
  }

  /** A quoted string, which may be a class list. */
  string(span: Span, value: string): Leaf {
    const inside = { start: span.start + 1, end: span.end - 1 }
    const isList = this.#classLists.get(inside.start)?.end === inside.end || looksLikeClasses(value)
    return this.leaf('string', span, value, isList ? inside : undefined)
  }

  branch(
    kind: string,
    span: Span,
    parts: [string, Node][],
    label?: string,
    hasOwnGaps = false,
  ): Branch {
    const gaps = new Map<string, Gap>()
    let [cursor, size, meaning] = [span.start, 0, '']
    const addGap = (name: string, end: number): void => {
      const text = hasOwnGaps ? '' : this.source.text.slice(cursor, end)
      const said = text.replace(layoutInGap, (_, words?: string) => (words ? saidIn(words) : ''))
      gaps.set(name, { start: cursor, end, meaning: said })
      meaning += `${said}\0${name}`
    }
    for (const [name, node] of parts.sort(([, a], [, b]) => a.start - b.start)) {
      addGap(name, node.outer.start)
      meaning += `${node.hash}\0`
      size += node.size
      cursor = node.outer.end
    }
    addGap('', span.end)
    const fields = new Map(parts)
    const common = this.#common(kind, span, meaning, size)
    return Object.assign(common, { form: 'branch' as const, fields, gaps, label })
  }

  /** `inside` is the part of `span` between the brackets. */
  list(rule: ListRule, span: Span, inside: Span, entries: Entry[]): List {
    return this.listOf(rule, span, inside, this.#items(rule, inside, entries))
  }

  listOf(rule: ListRule, span: Span, inside: Span, items: Item[]): List {
    const runs: number[][] = [[]]
    for (const { hash, isBarrier } of items) {
      if (isBarrier) runs.push([hash], [])
      else runs.at(-1)!.push(hash)
    }
    if (rule.order === 'free') runs.forEach((run) => run.sort((a, b) => a - b))
    const spaces = rule.spacing === '' ? items.map((_, at) => +isSpaced(items, at)).join('') : ''
    const size = items.reduce((sum, { node }) => sum + (node?.size ?? 0), 0)
    const common = this.#common(rule.name, span, `${runs.join(';')} ${spaces}`, size)
    return Object.assign(common, { form: 'list' as const, rule, items, inside })
  }

  #id(meaning: string): number {
    const id = this.#ids.get(meaning)
    if (id === undefined) this.#ids.set(meaning, this.#ids.size)
    return id ?? this.#ids.size - 1
  }

  #common(
    kind: string,
    { start, end }: Span,
    meaning: string,
    size: number,
  ): Omit<Leaf, 'form' | 'value'> {
    const hash = this.#id(`${kind}\0${meaning}`)
    return { source: this.source, kind, start, end, outer: { start, end }, hash, size }
  }

  /** Shares out the text between entries: separators, and the comments above and after each. */
  #items(rule: ListRule, inside: Span, entries: Entry[]): Item[] {
    const { text } = this.source
    const items: Item[] = []
    const add = (start: number, body: Span, entry?: Entry): Item => {
      const gap = text.slice(items.at(-1)?.end ?? inside.start, start)
      const item = { start, end: body.end, body, gap, lead: '', trail: '', hash: 0, ...entry }
      items.push(item)
      return item
    }

    let last: Item | undefined
    for (const entry of [...entries, undefined]) {
      const from = last?.end ?? inside.start
      const to = entry?.node.outer.start ?? inside.end
      const tokens = [...text.slice(from, to).matchAll(betweenItems)]
      const breakAt = tokens.findIndex(([token]) => /^\s*\n/.test(token))
      let separator = tokens.findIndex(([token]) => /^[,;|&]$/.test(token))
      // A semicolon that starts a line guards the statement after it.
      if (!last || (rule.name === 'statements' && breakAt >= 0 && breakAt < separator))
        separator = -1
      if (last && separator >= 0) last.separatorAt = from + tokens[separator]!.index

      const lineEnd = breakAt >= 0 ? breakAt : entry ? 0 : tokens.length
      const owned = last ? Math.max(separator + 1, lineEnd) : 0
      let lead: Span | undefined
      for (const [at, { 0: token, index }] of tokens.entries()) {
        const span = { start: from + index, end: from + index + token.length }
        if (token.trim() && last && at < owned) last.end = span.end
        else if (token.trim()) lead = { start: lead?.start ?? span.start, end: span.end }
        else if (lead && /\n\s*\n/.test(token)) {
          add(lead.start, lead)
          lead = undefined
        }
      }
      // A comment above the first import is about the file.
      const isHeading = entry?.isImport && items.length === 0 && lead && lead.end < to
      if (lead && (!entry || isHeading)) add(lead.start, lead)
      if (entry) last = add(isHeading ? to : (lead?.start ?? to), entry.node.outer, entry)
    }

    for (const item of items) {
      if (item.start < item.body.start) item.lead = saidIn(text.slice(item.start, item.body.start))
      if (item.end > item.body.end + 1) item.trail = saidIn(text.slice(item.body.end, item.end))
      const body = item.node?.hash ?? saidIn(this.slice(item.body))
      item.hash = this.#id(`${item.lead}\0${body}\0${item.trail}`)
    }
    return items
  }
}

/** Whether Vue renders the white space before a child. */
export function isSpaced(items: Item[], at: number): boolean {
  const [before, item] = [items[at - 1], items[at]!]
  if (!before || !item.gap) return false
  const isTag = ({ node }: Item): boolean => node?.kind === 'element' || node?.kind === 'comment'
  return !(isTag(before) && isTag(item) && item.gap.includes('\n'))
}
