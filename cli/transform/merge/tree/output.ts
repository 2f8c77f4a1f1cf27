import type { Span } from '../../edits.ts'
import { firstAtOrAfter } from '../../align.ts'
import type { Segment } from '../segments.ts'
import type { Node, Source } from '../syntax/nodes.ts'

const lineStarts = new WeakMap<Source, number[]>()
const indentation = /[ \t]*/y

function indentFrom(text: string, lineStart: number): string {
  indentation.lastIndex = lineStart
  return indentation.exec(text)![0]
}

function indentAt(source: Source, offset: number): string {
  const starts = lineStarts.get(source) ?? [
    0,
    ...[...source.text.matchAll(/\n/g)].map(({ index }) => index + 1),
  ]
  lineStarts.set(source, starts)
  return indentFrom(source.text, starts[firstAtOrAfter(starts, offset + 1) - 1]!)
}

/** The indentation of the line that `text` ends on. */
export function indentAfter(text: string, before: string): string {
  const lineStart = text.lastIndexOf('\n') + 1
  return lineStart > 0 ? indentFrom(text, lineStart) : before
}

/** Carries text from the depth at which each version has it to the depth at which it lands. */
export class Margin {
  readonly indent: string
  /** That of the line being written, which a tag's attributes may have made another. */
  line: string
  #starts = new Map<Source, number>()

  /** `starts` are the nodes whose first lines land on a line with this indentation. */
  constructor(indent: string, starts: (Pick<Node, 'source' | 'start'> | undefined)[]) {
    this.indent = this.line = indent
    for (const each of starts) if (each) this.#starts.set(each.source, each.start)
  }

  /** For nodes that land with their parentheses. */
  static around(indent: string, nodes: (Node | undefined)[]): Margin {
    return new Margin(
      indent,
      nodes.map((node) => node && { source: node.source, start: node.outer.start }),
    )
  }

  continuedOn(line: string): Margin {
    const margin = new Margin(this.indent, [])
    margin.#starts = this.#starts
    margin.line = line
    return margin
  }

  text({ source }: Pick<Node, 'source'>, { start, end }: Span): string {
    const text = source.text.slice(start, end)
    if (!text.includes('\n')) return text
    const [from, to] = [indentAt(source, this.#starts.get(source) ?? start), this.indent]
    if (from === to) return text

    const fixed = source.verbatim.filter((span) => span.start < end && span.end > start)
    return text.replace(/\n([ \t]*)(?![ \t\n])/g, (whole, indent: string, at: number) => {
      if (fixed.some((span) => span.start <= start + at && start + at < span.end - 1)) return whole
      if (indent.startsWith(from)) return `\n${to}${indent.slice(from.length)}`
      return `\n${to.slice(0, Math.max(indent.length + to.length - from.length, 0))}`
    })
  }
}

/** Merged text as it is written, and how deep its last line is. */
export class Output {
  readonly segments: Segment[] = []
  indent: string

  constructor({ line }: Margin) {
    this.indent = line
  }

  write(given: Segment | Segment[]): this {
    for (const segment of Array.isArray(given) ? given : [given]) {
      if (!segment) continue
      this.segments.push(segment)
      const text = typeof segment === 'string' ? segment : segment.local || segment.upstream
      this.indent = indentAfter(text, this.indent)
    }
    return this
  }
}
