import { once } from 'node:events'
import { createServer } from 'node:http'

/** By project, since the flavours run side by side. */
const running = new Map()

/**
 * A loopback server that answers an upload with its size. `/flaky` fails its first one, `/dropped`
 * hangs up, and `/held` stops reading until `releaseUploads`.
 */
export async function startUploadServer({ project }) {
  const [held, log] = [[], []]
  const server = createServer((request, response) => {
    response.setHeader('Access-Control-Allow-Origin', '*')
    response.setHeader('Access-Control-Allow-Headers', '*')
    if (request.method === 'OPTIONS') return response.end()
    if (request.url === '/dropped') return request.socket.destroy()

    const entry = { size: 0, state: 'open', token: request.headers['x-token'] }
    const isFailing = request.url === '/flaky' && log.length === 0
    log.push(entry)
    request.on('data', (chunk) => (entry.size += chunk.length))
    request.on('end', () => response.writeHead(isFailing ? 503 : 200).end(String(entry.size)))
    request.on('close', () => (entry.state = request.complete ? 'complete' : 'aborted'))
    if (request.url === '/held') held.push(request.pause())
  })
  running.set(project.name, { server, held, log })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return `http://127.0.0.1:${server.address().port}`
}

export function releaseUploads({ project }) {
  for (const request of running.get(project.name).held.splice(0)) request.resume()
}

export function uploadLog({ project }) {
  return running.get(project.name).log
}

export function stopUploadServer({ project }) {
  const { server } = running.get(project.name)
  server.close()
  server.closeAllConnections()
}
