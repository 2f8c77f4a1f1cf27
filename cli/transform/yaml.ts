import { isDeepStrictEqual } from 'node:util'
import { isMap, isNode, isScalar, parseDocument, stringify } from 'yaml'

/** Every scalar stays text, so that a range such as `4.10` is not read as a number. */
const options = { schema: 'failsafe', merge: true } as const

export function parseYaml(source: string): { value?: unknown; error?: string } {
  const document = parseDocument(source, options)
  const [error] = document.errors
  return error ? { error: error.message.split(/:?\n/)[0] } : { value: document.toJS() }
}

/** Sets a key of the mapping at `path`, a new one in alphabetical order. Other lines stay as they are. */
export function setYamlEntry(source: string, path: string[], key: string, value: unknown): string {
  const document = parseDocument(source)
  const style = { singleQuote: !/^\s*"/m.test(source), lineWidth: 0 }
  const map = document.getIn(path)
  const old = document.getIn([...path, key], true)
  if (isScalar(old) && old.range && old.value !== null) {
    const text = stringify(value, style).trimEnd()
    return source.slice(0, old.range[0]) + text + source.slice(old.range[1])
  }

  const first = isMap(map) && !map.flow ? map.items[0]?.key : undefined

  if (!isMap(map) || !isNode(first) || !first.range) {
    // `catalog:` with nothing under it is a null, which `setIn` will not look into.
    const hollow = path.findIndex((_, depth) => !isMap(document.getIn(path.slice(0, depth + 1))))
    if (hollow >= 0) document.setIn(path.slice(0, hollow + 1), document.createNode({}))
    document.setIn([...path, key], value)
    return document.toString(style)
  }

  const lineStart = source.lastIndexOf('\n', first.range[0]) + 1
  const line = source.slice(lineStart, first.range[0]) + stringify({ [key]: value }, style)
  const previous = map.items.findLast((item) => String(item.key) < key)?.value
  if (!isNode(previous) || !previous.range)
    return source.slice(0, lineStart) + line + source.slice(lineStart)

  const lineEnd = source.indexOf('\n', previous.range[1] - 1) + 1
  return lineEnd ? source.slice(0, lineEnd) + line + source.slice(lineEnd) : `${source}\n${line}`
}

/**
 * The values of `rewritten` in the layout of `source`, for after a tool has reordered a file.
 * A key that the tool dropped stays: pnpm 11 replaces all of `allowBuilds` to add one entry.
 * Gives `rewritten` itself if it changed a list.
 */
export function keepLayout(source: string, rewritten: string): string {
  const valueOf = (text: string): unknown => parseDocument(text).toJS()
  const isMapping = (value: unknown): value is Record<string, unknown> =>
    !!value && typeof value === 'object' && !Array.isArray(value)

  const holds = (whole: unknown, part: unknown): boolean =>
    isMapping(whole) && isMapping(part)
      ? Object.entries(part).every(([key, value]) => holds(whole[key], value))
      : isDeepStrictEqual(whole, part)

  let text = source
  function carryOver(path: string[], before: unknown, after: unknown): void {
    for (const [key, value] of Object.entries(isMapping(after) ? after : {})) {
      const old = isMapping(before) ? before[key] : undefined
      if (isMapping(value)) carryOver([...path, key], old, value)
      else if (typeof value !== 'object' && value !== old)
        text = setYamlEntry(text, path, key, value)
    }
  }
  try {
    carryOver([], valueOf(source), valueOf(rewritten))
    return holds(valueOf(text), valueOf(rewritten)) ? text : rewritten
  } catch {
    return rewritten
  }
}
