import { realpathSync } from 'node:fs'
import { createServer, type Server, type ServerResponse } from 'node:http'
import { join } from 'node:path'
import { codeOf, messageOf, VibeError } from '../errors.ts'
import { readBytes } from '../project/draft.ts'
import { isInside } from '../project/paths.ts'
import { shortHash } from './revision.ts'
import { wholeItemName } from './schema.ts'

export type ReadItem = (name: string) => Promise<string | undefined>

/** Reads items from a folder, and never through a link that leads out of it. */
export function folderReader(folder: string): ReadItem {
  return async (name) => {
    const file = join(folder, `${name}.json`)
    const bytes = readBytes(file)
    return bytes && isInside(realpathSync(folder), realpathSync(file))
      ? bytes.toString()
      : undefined
  }
}

function send(response: ServerResponse, status: number, body: string): void {
  response.writeHead(status, {
    'content-type': 'application/json; charset=utf-8',
    'content-length': Buffer.byteLength(body),
  })
  response.end(body)
}

/** Serves `/r/<name>.json` on loopback. */
export async function serveRegistry(read: ReadItem, port: number): Promise<Server> {
  const server = createServer(async ({ method, url = '', headers }, response) => {
    const fail = (status: number, error: string, message: string): void =>
      send(response, status, JSON.stringify({ error, message }))
    response.setHeader('access-control-allow-origin', '*')
    response.setHeader('access-control-allow-headers', '*, authorization')
    response.setHeader('access-control-expose-headers', 'etag')
    response.setHeader('allow', 'GET, HEAD, OPTIONS')

    if (method === 'OPTIONS') return void response.writeHead(204).end()
    if (method !== 'GET' && method !== 'HEAD')
      return fail(405, 'method-not-allowed', 'A registry is read with GET.')

    try {
      const name = /^\/r\/([^?]+)\.json(\?|$)/.exec(url)?.[1] ?? ''
      const body = wholeItemName.test(name) ? await read(name) : undefined
      if (body === undefined)
        return fail(404, 'not-found', 'No such item. The index is at /r/registry.json.')

      const etag = `"${shortHash(body)}"`
      response.setHeader('etag', etag)
      response.setHeader('cache-control', 'no-cache')
      if (headers['if-none-match']?.includes(etag)) return void response.writeHead(304).end()
      send(response, 200, body)
    } catch {
      fail(500, 'unreadable', 'The item could not be read.')
    }
  })

  return new Promise((resolve, reject) => {
    server.once('error', (error) => {
      const cause = codeOf(error) === 'EADDRINUSE' ? 'it is in use' : messageOf(error)
      reject(
        new VibeError(
          'port',
          `Could not listen on port ${port}: ${cause}.`,
          'Pick another with --port.',
        ),
      )
    })
    server.listen(port, '127.0.0.1', () => resolve(server))
  })
}
