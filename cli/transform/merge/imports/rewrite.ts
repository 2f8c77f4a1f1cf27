import { applyEdits, type Edit } from '../../edits.ts'
import type { Binding, Declaration } from './declarations.ts'

interface Entry {
  name: string
  text: string
  /** Up to the next name, or to the closing brace. */
  after: string
}

const hasComment = (text: string): boolean => text.includes('/')

function spelled({ name, original, isType }: Binding, declaration: Declaration): string {
  const mark = isType && !declaration.isType ? 'type ' : ''
  return mark + (original === name ? name : `${original} as ${name}`)
}

/** The text between a declaration's braces, with some names taken out and others put in. */
function editBraces(
  text: string,
  declaration: Declaration,
  kept: Binding[],
  added: Binding[],
): Edit {
  const named = declaration.bindings.filter(({ inBraces }) => inBraces)
  const start = text.indexOf('{', declaration.start) + 1
  const end = text.lastIndexOf('}', (declaration.source?.start ?? declaration.end) - 1)
  let opening = text.slice(start, named[0]!.inBraces!.start)
  const separator = `,${/\n[ \t]*$/.exec(opening)?.[0] ?? ' '}`

  const entries: Entry[] = []
  for (const [at, binding] of named.entries()) {
    const span = binding.inBraces!
    const after = text.slice(span.end, named[at + 1]?.inBraces!.start ?? end)
    const last = entries.at(-1)
    if (kept.includes(binding))
      entries.push({ name: binding.original, text: text.slice(span.start, span.end), after })
    else if (hasComment(after) || hasComment(last?.after ?? '')) {
      const rest = after.replace(/^\s*,/, '')
      if (last) last.after = last.after.trimEnd() + rest
      else opening = opening.trimEnd() + rest
    } else if (last) last.after = after
  }

  const precedes = (a: string, b: string): boolean =>
    a.localeCompare(b, 'en', { sensitivity: 'base' }) <= 0
  const isSorted = entries.every(
    ({ name }, at) => at === 0 || precedes(entries[at - 1]!.name, name),
  )
  for (const binding of added) {
    const entry = { name: binding.original, text: spelled(binding, declaration), after: separator }
    const before = isSorted ? entries.findIndex(({ name }) => !precedes(name, entry.name)) : -1
    const last = entries.at(-1)
    const [, remark, closing] = /^(,.*\/.*)(\n[ \t]*)$/.exec(last?.after ?? '') ?? []
    if (before < 0 && last && remark && separator.includes('\n')) {
      last.after = remark + separator.slice(1)
      entries.push({ ...entry, after: `,${closing}` })
    } else if (before >= 0 || hasComment(last?.after ?? '')) entries.splice(before, 0, entry)
    else {
      entries.push({ ...entry, after: last?.after ?? text.slice(named.at(-1)!.inBraces!.end, end) })
      if (last) last.after = separator
    }
  }
  return { start, end, text: opening + entries.map((entry) => entry.text + entry.after).join('') }
}

/**
 * A declaration's text with only `kept` of its own names, `added` between its braces, and `from`
 * as its module. It must be left with at least one name.
 */
export function rewriteDeclaration(
  text: string,
  declaration: Declaration,
  kept: Binding[],
  added: Binding[],
  from: string,
): string {
  const { start, end, source, bindings, keyword, isType } = declaration
  const edits: Edit[] = []
  if (source && from !== declaration.from)
    edits.push({ start: source.start + 1, end: source.end - 1, text: from })

  const [hadBraces, hasBraces] = [bindings, [...kept, ...added]].map((some) =>
    some.some(({ inBraces }) => inBraces),
  )
  const isChanged = kept.length < bindings.length || added.length > 0
  const braces =
    hadBraces && hasBraces && isChanged ? editBraces(text, declaration, kept, added) : undefined

  if (
    source &&
    (hadBraces !== hasBraces || bindings.some((each) => !each.inBraces && !kept.includes(each)))
  ) {
    const named = [...kept, ...added].filter(({ inBraces }) => inBraces)
    const inside = braces?.text ?? ` ${named.map((each) => spelled(each, declaration)).join(', ')} `
    const clauses = [
      ...kept.flatMap(({ inBraces, original, name }) =>
        inBraces ? [] : original === '*' ? `* as ${name}` : name,
      ),
      ...(hasBraces ? [`{${inside}}`] : []),
    ]
    edits.push({
      start,
      end: source.start,
      text: `${keyword} ${isType ? 'type ' : ''}${clauses.join(', ')} from `,
    })
  } else if (braces) edits.push(braces)

  const shifted = edits.map((edit) => ({
    ...edit,
    start: edit.start - start,
    end: edit.end - start,
  }))
  return applyEdits(text.slice(start, end), shifted)
}
