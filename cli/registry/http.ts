import { readCache, writeCache } from './http/cache.ts'
import { isOutage, NetworkFault, statusError, unreachable } from './http/failures.ts'
import { withRetries } from './http/retries.ts'
import { send, type Answer } from './http/send.ts'

export { tooLarge } from './http/body.ts'

export interface Request {
  url: string
  /** The URL as messages show it, with no secret in it. */
  label: string
  /** Sent to this request's own origin and no other. */
  headers: Record<string, string>
  /** Given when an earlier answer will do if the registry is out of reach. */
  onStale?: () => void
}

const maxParallel = 48

let running = 0
const waiting: (() => void)[] = []

/** The body at a URL, or nothing for a 404. */
export async function download(request: Request): Promise<string | undefined> {
  if (running >= maxParallel) await new Promise<void>((resolve) => waiting.push(resolve))
  else running++
  try {
    return await downloadCached(request)
  } finally {
    const next = waiting.pop()
    if (next) next()
    else running--
  }
}

async function downloadCached(request: Request): Promise<string | undefined> {
  const key = JSON.stringify([request.url, request.headers])
  const cached = readCache(key)
  const outcome = await withRetries(() => send(request, cached?.etag))

  if (cached && request.onStale && (outcome instanceof NetworkFault || isOutage(outcome.status))) {
    request.onStale()
    return cached.body
  }
  if (outcome instanceof NetworkFault) throw unreachable(request.label, outcome)

  const { status, headers, body } = outcome
  if (status === 304 && cached) return cached.body
  if (status === 404 || status === 410) {
    // Or the next outage would bring back an item that was withdrawn.
    if (cached) writeCache(key, undefined)
    return undefined
  }
  if (status >= 300) throw statusError(request, outcome)
  if (looksLikeJson(outcome)) writeCache(key, { body, etag: headers.etag })
  return body
}

/** A hotel's login page must not take the place of a good copy. */
function looksLikeJson({ body }: Answer): boolean {
  return /^\s*[{[]/.test(body)
}
