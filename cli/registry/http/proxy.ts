import type { RequestOptions } from 'node:https'
import { isIP } from 'node:net'
import { basicLogin } from './credentials.ts'
import { NetworkFault } from './failures.ts'

export interface Proxy {
  url: URL
  /** The variable that names it. */
  variable: string
}

const withoutBrackets = (hostname: string): string => hostname.replace(/^\[(.*)\]$/, '$1')

function firstSet(...variables: string[]): [variable: string, value: string] | undefined {
  return variables
    .map((variable): [string, string] => [variable, process.env[variable]?.trim() ?? ''])
    .find(([, value]) => value)
}

/** An entry of NO_PROXY is `*`, or a host with its subdomains and perhaps a port. */
function isExempt({ hostname, port, protocol }: URL): boolean {
  const [, list = ''] = firstSet('no_proxy', 'NO_PROXY') ?? []
  const host = withoutBrackets(hostname)
  const ownPort = port || (protocol === 'https:' ? '443' : '80')

  return (list.toLowerCase().match(/[^\s,]+/g) ?? []).some((entry) => {
    const [, given = entry, onlyPort = ownPort] = /^(\[.*\]|[^:]+):(\d+)$/.exec(entry) ?? []
    const name = withoutBrackets(given).replace(/^\*?\./, '')
    return onlyPort === ownPort && (name === '*' || host === name || host.endsWith(`.${name}`))
  })
}

/** The proxy that the environment names for a URL. */
export function proxyFor(target: URL): Proxy | undefined {
  const secure = target.protocol === 'https:' ? ['https_proxy', 'HTTPS_PROXY'] : []
  const named = firstSet(...secure, 'http_proxy', 'HTTP_PROXY')
  if (!named || isExempt(target)) return undefined

  const [variable, value] = named
  // As for curl and git, `proxy.example.com:3128` is an HTTP proxy.
  const url = URL.parse(/^\w+:\/\//.test(value) ? value : `http://${value}`)
  if (url && /^https?:$/.test(url.protocol)) return { url, variable }
  // The value is not shown, since it may hold a password.
  throw new NetworkFault(
    url
      ? `${variable} names a ${url.protocol.slice(0, -1)} proxy, and Vibe can use only http and https ones`
      : `${variable} is not a valid URL`,
    `Set ${variable} to an address such as http://user:password@host:3128, with any symbol in the password percent-encoded.`,
  )
}

/** The options of a request to the proxy itself, on behalf of `host`. */
export function proxyOptions({ url }: Proxy, host: string): RequestOptions {
  const hostname = withoutBrackets(url.hostname)
  const login = basicLogin(url)
  return {
    protocol: url.protocol,
    hostname,
    port: url.port,
    // Node would otherwise hold the proxy's certificate against the Host header.
    servername: isIP(hostname) ? '' : hostname,
    headers: { host, ...(login && { 'proxy-authorization': login }) },
  }
}
