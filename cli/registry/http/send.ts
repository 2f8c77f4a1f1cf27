import { validateHeaderName, validateHeaderValue, type IncomingHttpHeaders } from 'node:http'
import { VibeError } from '../../errors.ts'
import { cliPackage, cliVersion } from '../../package-info.ts'
import type { Request } from '../http.ts'
import { limits } from '../schema.ts'
import { acceptedEncodings, readBody, readRemark } from './body.ts'
import { get } from './connection.ts'
import { basicLogin } from './credentials.ts'
import { faultOf, NetworkFault, proxyRefusal } from './failures.ts'
import { proxyFor, type Proxy } from './proxy.ts'

/** The way that a request took. */
export interface Route {
  proxy?: Proxy
  /** The origin that a redirect led to, if that is not the request's own. */
  elsewhere?: string
}

export interface Answer extends Route {
  status: number
  headers: IncomingHttpHeaders
  body: string
}

const maxRedirects = 5

/** One attempt, with its redirects. Credentials go to the first origin only. */
export async function send(request: Request, etag: string | undefined): Promise<Answer> {
  const { url, label } = request
  const signal = AbortSignal.timeout(limits.requestMs)
  let target = new URL(url)
  const { origin } = target
  const credentials = credentialsOf(request)

  for (let hop = 0; hop <= maxRedirects; hop++) {
    target.username = target.password = ''
    const elsewhere = target.origin === origin ? undefined : target.origin
    const headers = {
      'accept': 'application/json',
      'accept-encoding': acceptedEncodings,
      'user-agent': `${cliPackage}/${cliVersion}`,
      ...(etag && { 'if-none-match': etag }),
      ...(!elsewhere && credentials),
    }
    const route = { proxy: proxyFor(target), elsewhere }
    const answer = await exchange(target, headers, route, label, signal)

    const { location } = answer.headers
    if (!location || ![300, 301, 302, 303, 307, 308].includes(answer.status)) return answer
    target = redirected(location, target, label)
  }
  throw new VibeError(
    'redirects',
    `${label} redirects more than ${maxRedirects} times.`,
    'Check the URL.',
  )
}

async function exchange(
  target: URL,
  headers: Record<string, string>,
  route: Route,
  label: string,
  signal: AbortSignal,
): Promise<Answer> {
  try {
    const response = await get(target, headers, route.proxy, signal)
    const status = response.statusCode ?? 0
    const isSuccess = status >= 200 && status < 300
    const body = await (isSuccess ? readBody(response, label) : readRemark(response))
    if (status === 407) throw proxyRefusal(route.proxy, status)
    return { ...route, status, headers: response.headers, body }
  } catch (error) {
    if (error instanceof VibeError || error instanceof NetworkFault) throw error
    // A forwarded request has one connection, which is to the proxy.
    const isProxys = target.protocol === 'http:' && !signal.aborted
    throw faultOf(signal.aborted ? signal.reason : error, route, isProxys)
  }
}

function credentialsOf({ url, headers }: Request): Record<string, string> {
  const login = basicLogin(new URL(url))
  const given = Object.entries(headers).map(([name, padded]) => {
    // A token that was read from a file often ends in a line break.
    const value = padded.trim()
    try {
      validateHeaderName(name)
      validateHeaderValue(name, value)
    } catch {
      throw new NetworkFault(
        `the header ${JSON.stringify(name)} has a character that HTTP does not allow`,
        'Correct it under "registries" in vibe.json, or in the variable that it uses.',
      )
    }
    return [name.toLowerCase(), value]
  })
  return { ...(login && { authorization: login }), ...Object.fromEntries(given) }
}

function redirected(location: string, from: URL, label: string): URL {
  // Node reads a header as Latin-1, and servers write an unescaped path as UTF-8.
  const target = URL.parse(Buffer.from(location, 'latin1').toString(), from.href)
  if (target && /^https?:$/.test(target.protocol)) return target
  throw new VibeError(
    'redirects',
    `${label} redirects to something that is not an http or https address.`,
    "Check the URL, or tell the registry's owner.",
  )
}
