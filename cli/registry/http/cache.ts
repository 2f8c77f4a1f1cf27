import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { cacheFolder } from '../../project/user-folders.ts'
import { shortHash } from '../revision.ts'

export interface CachedResponse {
  etag?: string
  body: string
}

/** The key is hashed, since it holds credentials. */
function fileFor(key: string): string {
  return join(cacheFolder(), `${shortHash(key)}.json`)
}

export function readCache(key: string): CachedResponse | undefined {
  try {
    const cached = JSON.parse(readFileSync(fileFor(key), 'utf8')) as CachedResponse
    return typeof cached.body === 'string' ? cached : undefined
  } catch {
    return undefined
  }
}

/** With no response, the entry goes. */
export function writeCache(key: string, response: CachedResponse | undefined): void {
  try {
    const file = fileFor(key)
    if (!response) return rmSync(file, { force: true })
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 })
    writeFileSync(`${file}.${process.pid}`, JSON.stringify(response), { mode: 0o600 })
    renameSync(`${file}.${process.pid}`, file)
  } catch {
    // A cache that cannot be written costs only a later request.
  }
}
