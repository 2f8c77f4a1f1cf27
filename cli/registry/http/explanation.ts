import { stripVTControlCharacters } from 'node:util'
import type { Request } from '../http.ts'
import { withoutEchoes } from './credentials.ts'
import type { Answer } from './send.ts'

const maxLength = 300

/** Where shadcn's registries, RFC 9457, OAuth and JSON:API put the reason, the fullest first. */
const reasonFields = ['message', 'detail', 'error_description', 'error', 'errors', 'title']

function reasonIn(value: unknown, depth = 3): string | undefined {
  if (typeof value === 'string') return value
  if (!value || typeof value !== 'object' || depth === 0) return undefined
  const places = Array.isArray(value) ? value : reasonFields.map((name) => Reflect.get(value, name))
  return places.map((each) => reasonIn(each, depth - 1)).find(Boolean)
}

function reasonOf({ body, headers }: Answer): string | undefined {
  try {
    return reasonIn(JSON.parse(body))
  } catch {
    const isPlain = /^(text\/plain|$)/i.test(headers['content-type'] ?? '')
    return isPlain && !/^\s*[<{[]/.test(body) ? body : undefined
  }
}

/** What a server said about its refusal, as one line that is safe to show. */
export function explanationIn(answer: Answer, request: Request): string | undefined {
  // Invisible characters go first, since one inside a secret would hide it from the search.
  const visible = stripVTControlCharacters(reasonOf(answer) ?? '').replace(/(?![\t\n ])\p{C}/gu, '')
  const line = withoutEchoes(visible, request, answer.proxy).replace(/\s+/g, ' ').trim()
  return line.length > maxLength ? `${line.slice(0, maxLength)}…` : line || undefined
}
