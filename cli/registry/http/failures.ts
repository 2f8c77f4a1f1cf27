import type { IncomingHttpHeaders } from 'node:http'
import { codeOf, messageOf, VibeError } from '../../errors.ts'
import type { Request } from '../http.ts'
import { explanationIn } from './explanation.ts'
import type { Proxy } from './proxy.ts'
import type { Answer, Route } from './send.ts'

/** Why a request got no whole answer from the registry. The message is a clause. */
export class NetworkFault extends Error {
  readonly hint: string
  /** Whether another attempt may go better. */
  readonly mayPass: boolean

  constructor(reason: string, hint: string, mayPass = false) {
    super(reason)
    this.hint = hint
    this.mayPass = mayPass
  }
}

const checkConnection =
  'Check the address, your connection and any proxy. The built-in registry works offline.'
const tryLater = "Try again later, or tell the registry's owner."

/** By error code. Node's own messages are not quoted, since a host's name can come from a secret. */
const causes: { codes: RegExp; meaning: string; hint?: string; mayPass?: boolean }[] = [
  { codes: /^ECONNREFUSED$/, meaning: 'nothing is listening there' },
  { codes: /^ENOTFOUND$/, meaning: 'no host has that name' },
  { codes: /^EAI_AGAIN$/, meaning: 'the name could not be looked up', mayPass: true },
  { codes: /^E(NET|HOST)UNREACH$/, meaning: 'there is no route to the host' },
  { codes: /^ETIMEDOUT$/, meaning: 'the connection timed out', mayPass: true },
  {
    codes: /^(ECONNRESET|ECONNABORTED|EPIPE|Z_BUF_ERROR)$/,
    meaning: 'the connection was dropped before the answer was complete',
    mayPass: true,
  },
  {
    codes: /^CERT_(HAS_EXPIRED|NOT_YET_VALID)$/,
    meaning: 'the certificate is not valid at this date',
    hint: "Check this machine's clock, or tell the server's owner.",
  },
  {
    codes: /^ERR_TLS_CERT_ALTNAME_INVALID$/,
    meaning: 'the certificate is for another host',
    hint: "Check the address, or tell the server's owner.",
  },
  {
    codes: /SELF_SIGNED|^UNABLE_TO_(GET_ISSUER|VERIFY_LEAF)|^CERT_UNTRUSTED$/,
    meaning: 'the certificate is not from an authority that Node trusts',
    hint: "If your company or its proxy signed it, set NODE_EXTRA_CA_CERTS to that authority's PEM file.",
  },
  {
    codes: /^(EPROTO|ERR_SSL_.*)$/,
    meaning: 'no secure connection could be agreed',
    hint: 'Check the port, and whether the address should start with http:// or https://.',
  },
  { codes: /^HPE_/, meaning: 'the answer is not valid HTTP' },
]

function nameOf({ url, variable }: Proxy): string {
  return `the proxy at ${url.origin} (${variable})`
}

function along({ proxy, elsewhere }: Route): string {
  const redirect = elsewhere ? `, after a redirect to ${elsewhere}` : ''
  return redirect + (proxy ? `, through ${nameOf(proxy)}` : '')
}

/** `isProxys` says that the error came from the connection to the route's proxy. */
export function faultOf(error: unknown, route: Route, isProxys = false): NetworkFault {
  const code = codeOf(error)
  const cause = causes.find(({ codes }) => codes.test(code ?? ''))
  const reason =
    (error as Error).name === 'TimeoutError'
      ? 'no answer within the limit of 30 s per request'
      : cause
        ? `${code}, ${cause.meaning}`
        : (code ?? messageOf(error))

  if (!route.proxy || !isProxys)
    return new NetworkFault(reason + along(route), cause?.hint ?? checkConnection, cause?.mayPass)
  return new NetworkFault(
    `${nameOf(route.proxy)} failed: ${reason}`,
    cause?.hint ?? `Check ${route.proxy.variable}, or list the registry's host in NO_PROXY.`,
    cause?.mayPass,
  )
}

/** A network can have a proxy that no variable names. */
export function proxyRefusal(proxy: Proxy | undefined, status: number): NetworkFault {
  const name = proxy ? nameOf(proxy) : 'a proxy on the way'
  if (status !== 407) {
    return new NetworkFault(
      `${name} would not connect to it (${status})`,
      "Check the address. Ask for the registry's host to be let through, or list it in NO_PROXY.",
      isOutage(status),
    )
  }
  const hasLogin = proxy?.url.username || proxy?.url.password
  return new NetworkFault(
    `${name} ${hasLogin ? 'refused the login' : 'asks for a login'} (407)`,
    `Give it in ${proxy?.variable ?? 'HTTPS_PROXY'}, as http://user:password@host:port. Only Basic logins work.`,
  )
}

export function unreachable(label: string, fault: NetworkFault): VibeError {
  return new VibeError('unreachable', `Could not reach ${label}: ${fault.message}.`, fault.hint)
}

/** Whether a status says that the server cannot answer just now. */
export function isOutage(status: number): boolean {
  return status === 408 || status === 429 || status >= 500
}

/** What Retry-After asks for, or 0. A date is held against the server's clock, not this machine's. */
export function secondsAsked({
  'retry-after': asked = '',
  date = '',
}: IncomingHttpHeaders): number {
  // The oldest of HTTP's date formats names no zone, and means GMT.
  const timeOf = (text: string): number => Date.parse(text.replace(/(?<=:\d\d \d{4})$/, ' GMT'))
  const seconds = /[a-z]/i.test(asked)
    ? (timeOf(asked) - (timeOf(date) || Date.now())) / 1000
    : Number(asked)
  return seconds > 0 ? seconds : 0
}

function wayOut({ status, headers, elsewhere }: Answer): string {
  if (status === 401 || status === 403) {
    return elsewhere
      ? "Credentials do not follow a redirect to another origin. Check the token, or put the registry's final address in vibe.json."
      : 'Give it credentials: set "headers" under "registries" in vibe.json, and check the token.'
  }
  if (!isOutage(status)) return 'Check the URL.'
  const seconds = Math.ceil(secondsAsked(headers))
  if (seconds === 0) return tryLater
  return `Try again in ${seconds < 120 ? `${seconds} s` : `${Math.ceil(seconds / 60)} minutes`}, as it asks.`
}

export function statusError(request: Request, answer: Answer): VibeError {
  const { status } = answer
  const isRefusal = status === 401 || status === 403
  const what = isRefusal
    ? `refused access to ${request.label} (${status})`
    : `answered ${status} for ${request.label}`
  const explanation = explanationIn(answer, request)
  return new VibeError(
    isRefusal ? 'unauthorised' : 'registry-error',
    `The registry ${what}${along(answer)}.${explanation ? ` It says: "${explanation}"` : ''}`,
    wayOut(answer),
  )
}
