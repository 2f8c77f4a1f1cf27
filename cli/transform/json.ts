import { findNodeAtLocation, parseTree, type Node } from 'jsonc-parser'
import { applyEdits, type Span } from './edits.ts'
import { appendMember } from './lists.ts'

function spanOf({ offset, length }: Node): Span {
  return { start: offset, end: offset + length }
}

/** Indented with tabs, as `appendMember` takes it, with lists of strings on one line. */
function render(value: unknown): string {
  const isFlat = Array.isArray(value) && value.every((each) => typeof each === 'string')
  if (isFlat) return `[${value.map(render).join(', ')}]`
  if (!value || typeof value !== 'object' || Array.isArray(value)) return JSON.stringify(value)
  const members = Object.entries(value)
    .filter(([, each]) => each !== undefined)
    .map(([key, each]) => `\n${render(key)}: ${render(each)}`)
  return members.length ? `{${members.join(',').replaceAll('\n', '\n\t')}\n}` : '{}'
}

/** Sets a value in JSON that may have comments. Everything else stays byte for byte. */
export function setJsonValue(source: string, path: string[], value: unknown): string {
  const root = parseTree(source, [], { allowTrailingComma: true })
  if (!root) return setJsonValue(`${source}\n{}\n`.trimStart(), path, value)

  const existing = findNodeAtLocation(root, path)
  if (existing) {
    const isSame =
      source.slice(existing.offset, existing.offset + existing.length) === render(value)
    return isSame ? source : applyEdits(source, [{ ...spanOf(existing), text: render(value) }])
  }

  const [parentPath, key = ''] = [path.slice(0, -1), path.at(-1)]
  const parent = findNodeAtLocation(root, parentPath)
  if (parent?.type !== 'object') return setJsonValue(source, parentPath, { [key]: value })
  return appendTo(source, parent, `${render(key)}: ${render(value)}`)
}

/** Adds a value at the end of the array at `path`. */
export function appendJsonValue(source: string, path: string[], value: unknown): string {
  const root = parseTree(source, [], { allowTrailingComma: true })
  const list = root && findNodeAtLocation(root, path)
  if (list?.type !== 'array') return setJsonValue(source, path, [value])
  return appendTo(source, list, render(value))
}

function appendTo(source: string, list: Node, code: string): string {
  const last = list.children?.at(-1)
  return appendMember(source, spanOf(list), last && spanOf(last), code)
}
