import { EnvHttpProxyAgent, fetch as undiciFetch } from 'undici'

/** A `fetch` that honours HTTP_PROXY, HTTPS_PROXY and NO_PROXY. */
export function createProxiedFetch(): typeof fetch {
  // Plain HTTP is forwarded, not tunnelled: many proxies allow CONNECT to port 443 alone.
  const dispatcher = new EnvHttpProxyAgent({ proxyTunnel: false })
  const proxied = (url: URL, init: object): Promise<unknown> =>
    undiciFetch(url, { ...init, dispatcher })
  return proxied as typeof fetch
}
