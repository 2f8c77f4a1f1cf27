import { once } from 'node:events'
import { request as plainRequest, type IncomingMessage } from 'node:http'
import { Agent, request as secureRequest, type AgentOptions } from 'node:https'
import { isIPv6, type Socket } from 'node:net'
import { connect, type ConnectionOptions } from 'node:tls'
import { limits } from '../schema.ts'
import { faultOf, proxyRefusal } from './failures.ts'
import { proxyOptions, type Proxy } from './proxy.ts'

/** Asks a proxy for a connection to `host:port`. Whatever fails here is the proxy's doing. */
async function openTunnel(proxy: Proxy, authority: string, signal: AbortSignal): Promise<Socket> {
  const request = proxy.url.protocol === 'https:' ? secureRequest : plainRequest
  const options = { ...proxyOptions(proxy, authority), method: 'CONNECT', path: authority }
  const asking = request({ ...options, agent: false }).end()

  const [{ statusCode = 0 }, socket] = (await once(asking, 'connect', { signal }).catch((error) => {
    asking.on('error', () => {}).destroy()
    throw faultOf(signal.aborted ? signal.reason : error, { proxy }, true)
  })) as [IncomingMessage, Socket]

  if (statusCode >= 200 && statusCode < 300) return socket
  socket.destroy()
  throw proxyRefusal(proxy, statusCode)
}

async function connectThrough(proxy: Proxy, target: ConnectionOptions): Promise<Socket> {
  const { host = '', port } = target
  // A request that is waiting for its connection does not heed its own signal.
  const signal = AbortSignal.timeout(limits.requestMs)
  const tunnel = await openTunnel(proxy, `${isIPv6(host) ? `[${host}]` : host}:${port}`, signal)
  const socket = connect({ ...target, socket: tunnel })
  try {
    // Node 22 drops a socket that has unread bytes, as one has in the middle of its handshake.
    await once(socket, 'secureConnect', { signal })
    return socket
  } catch (error) {
    socket.destroy()
    throw signal.aborted ? signal.reason : error
  }
}

/** Makes TLS connections, through a proxy if there is one. */
export function secureAgent(options: AgentOptions, proxy: Proxy | undefined): Agent {
  const agent = new Agent(options)
  if (!proxy) return agent

  const createConnection = (
    target: ConnectionOptions,
    done: (error: Error | null, socket?: Socket) => void,
  ): void => void connectThrough(proxy, target).then((socket) => done(null, socket), done)
  return Object.assign(agent, { createConnection })
}
