import { request as plainRequest } from 'node:http'
import { Agent, request as secureRequest, type AgentOptions } from 'node:https'
import { isIPv6, type Socket } from 'node:net'
import { connect, type ConnectionOptions } from 'node:tls'
import { limits } from '../schema.ts'
import { faultOf, proxyRefusal } from './failures.ts'
import { proxyOptions, type Proxy } from './proxy.ts'

/** Asks a proxy for a connection to `host:port`. Whatever fails here is the proxy's doing. */
function openTunnel(proxy: Proxy, authority: string): Promise<Socket> {
  const request = proxy.url.protocol === 'https:' ? secureRequest : plainRequest
  // A request that is waiting for its connection does not heed its own signal.
  const signal = AbortSignal.timeout(limits.requestMs)
  const options = { ...proxyOptions(proxy, authority), method: 'CONNECT', path: authority }

  return new Promise((resolve, reject) => {
    const asking = request({ ...options, agent: false })
    const giveUp = (): void => void asking.destroy(signal.reason)
    signal.addEventListener('abort', giveUp)
    asking
      .on('connect', ({ statusCode = 0 }, socket) => {
        signal.removeEventListener('abort', giveUp)
        if (statusCode >= 200 && statusCode < 300) return resolve(socket)
        socket.destroy()
        reject(proxyRefusal(proxy, statusCode))
      })
      .on('error', (error) => reject(faultOf(error, { proxy }, true)))
      .end()
  })
}

/** Makes TLS connections, through a proxy if there is one. */
export function secureAgent(options: AgentOptions, proxy: Proxy | undefined): Agent {
  const agent = new Agent(options)
  if (!proxy) return agent

  function createConnection(
    target: ConnectionOptions,
    done: (error: Error | null, socket?: Socket) => void,
  ): void {
    const { host = '', port } = target
    openTunnel(proxy!, `${isIPv6(host) ? `[${host}]` : host}:${port}`)
      .then((socket) => connect({ ...target, socket }))
      .then((socket) => done(null, socket), done)
  }
  return Object.assign(agent, { createConnection })
}
