import { setTimeout as sleep } from 'node:timers/promises'
import { codeOf, messageOf, VibeError } from '../errors.ts'
import { decodeText } from '../project/text-file.ts'
import { readCache, writeCache } from './cache.ts'
import { limits } from './schema.ts'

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
const maxRedirects = 5
const maxAttempts = 3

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

  try {
    const response = await sendWithRetries(request, cached?.etag)
    if (response.status === 304 && cached) return cached.body
    if (!response.ok) {
      await response.body?.cancel()
      if (response.status === 404 || response.status === 410) return undefined
      throw statusError(request.label, response.status)
    }
    const body = await readBody(response, request.label)
    writeCache(key, { body, etag: response.headers.get('etag') ?? undefined })
    return body
  } catch (error) {
    if (error instanceof VibeError) throw error
    if (!cached || !request.onStale) throw networkError(request.label, error)
    request.onStale()
    return cached.body
  }
}

async function sendWithRetries(request: Request, etag: string | undefined): Promise<Response> {
  for (let attempt = 1; ; attempt++) {
    const response = await send(request, etag)
    const mayPass = response.status === 429 || response.status >= 500
    if (!mayPass || attempt === maxAttempts) return response

    await response.body?.cancel()
    const askedMs = Number(response.headers.get('retry-after')) * 1000
    await sleep(Math.min(askedMs || 150 * 2 ** attempt, 5000))
  }
}

let proxiedFetch: Promise<typeof fetch> | undefined

/** Node 20's own `fetch` ignores proxy variables. */
async function fetcher(): Promise<typeof fetch> {
  if (!Object.entries(process.env).some(([name, value]) => value && /^https?_proxy$/i.test(name)))
    return fetch
  return (proxiedFetch ??= import('./proxy.ts').then((module) => module.createProxiedFetch()))
}

/** Follows redirects by hand: `fetch` would carry custom headers on to another origin. */
async function send({ url, label, headers }: Request, etag: string | undefined): Promise<Response> {
  const signal = AbortSignal.timeout(limits.requestMs)
  let target = new URL(url)
  const { origin, username, password } = target
  const login = Buffer.from(decodeURIComponent(`${username}:${password}`)).toString('base64')
  const credentials = username ? { authorization: `Basic ${login}`, ...headers } : headers

  for (let hop = 0; hop <= maxRedirects; hop++) {
    target.username = target.password = ''
    const response = await (
      await fetcher()
    )(target, {
      signal,
      redirect: 'manual',
      headers: {
        accept: 'application/json',
        ...(etag && { 'if-none-match': etag }),
        ...(target.origin === origin && credentials),
      },
    })
    const location = response.headers.get('location')
    if (!location || response.status < 300 || response.status > 308) return response
    await response.body?.cancel()
    target = new URL(location, target)
  }
  throw new VibeError(
    'redirects',
    `${label} redirects more than ${maxRedirects} times.`,
    'Check the URL.',
  )
}

async function readBody(response: Response, label: string): Promise<string> {
  if (Number(response.headers.get('content-length')) > limits.responseBytes) throw tooLarge(label)
  const chunks: Uint8Array[] = []
  let size = 0
  for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length
    if (size > limits.responseBytes) throw tooLarge(label)
    chunks.push(chunk)
  }
  return decodeText(Buffer.concat(chunks)).text
}

export function tooLarge(label: string): VibeError {
  return new VibeError(
    'limit',
    `${label} is larger than the limit of 10 MB per response.`,
    'Ask its author to split it.',
  )
}

function statusError(label: string, status: number): VibeError {
  if (status === 401 || status === 403) {
    return new VibeError(
      'unauthorised',
      `The registry refused access to ${label} (${status}).`,
      'Give it credentials: set "headers" under "registries" in vibe.json, and check the token.',
    )
  }
  return new VibeError(
    'registry-error',
    `The registry answered ${status} for ${label}.`,
    status === 429 || status >= 500
      ? "Try again later, or tell the registry's owner."
      : 'Check the URL.',
  )
}

function networkError(label: string, error: unknown): VibeError {
  const { name, cause } = error as Error
  // Only a cause is quoted: `fetch` puts URLs and header values into its own messages.
  const reason =
    name === 'TimeoutError'
      ? 'no answer within the limit of 30 s per request'
      : (codeOf(cause) ?? (cause ? messageOf(cause) : 'the URL or a header is malformed'))
  return new VibeError(
    'unreachable',
    `Could not reach ${label}: ${reason}.`,
    'Check the address, your connection and any proxy. The built-in registry works offline.',
  )
}
