import { Agent, request, type IncomingMessage, type RequestOptions } from 'node:http'
import { urlToHttpOptions } from 'node:url'
import { proxyOptions, type Proxy } from './proxy.ts'

// Node's `fetch` takes longer to load than all the rest of `vibe add` takes to run.

const agents = new Map<string, Promise<Agent>>()

async function newAgent(protocol: string, tunnel?: Proxy): Promise<Agent> {
  // An idle connection is let go before the server is likely to close it.
  const options = { keepAlive: true, timeout: 4000 }
  if (protocol === 'http:') return new Agent(options)
  const { secureAgent } = await import('./secure-agent.ts')
  return secureAgent(options, tunnel)
}

function agentFor(protocol: string, tunnel?: Proxy): Promise<Agent> {
  const key = `${protocol} ${tunnel?.url.href}`
  if (!agents.has(key)) agents.set(key, newAgent(protocol, tunnel))
  return agents.get(key)!
}

async function optionsFor(target: URL, proxy: Proxy | undefined): Promise<RequestOptions> {
  if (!proxy || target.protocol === 'https:')
    return { ...urlToHttpOptions(target), agent: await agentFor(target.protocol, proxy) }
  // Plain HTTP is forwarded, not tunnelled: many proxies allow CONNECT to port 443 alone.
  return {
    ...proxyOptions(proxy, target.host),
    path: target.origin + target.pathname + target.search,
    agent: await agentFor(proxy.url.protocol),
  }
}

/** Sends a GET over a connection that is kept for the next, and gives the response's head. */
export async function get(
  target: URL,
  headers: Record<string, string>,
  proxy: Proxy | undefined,
  signal: AbortSignal,
): Promise<IncomingMessage> {
  const options = await optionsFor(target, proxy)
  return new Promise((resolve, reject) => {
    request({ ...options, headers: { ...headers, ...options.headers }, signal }, resolve)
      .on('error', reject)
      // After a 101, Node closes the connection with neither a response nor an error.
      .on('close', () => reject(new Error('the connection closed with no answer')))
      .end()
  })
}
