import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { homedir } from 'node:os'
import { dirname, join } from 'node:path'
import { shortHash } from './revision.ts'

export interface CachedResponse {
  etag?: string
  body: string
}

/** The key is hashed, since it holds credentials. */
function fileFor(key: string): string {
  const { VIBE_CACHE_DIR, XDG_CACHE_HOME, LOCALAPPDATA } = process.env
  const folder =
    VIBE_CACHE_DIR ?? join(XDG_CACHE_HOME ?? LOCALAPPDATA ?? join(homedir(), '.cache'), 'vibe')
  return join(folder, `${shortHash(key)}.json`)
}

export function readCache(key: string): CachedResponse | undefined {
  try {
    const cached = JSON.parse(readFileSync(fileFor(key), 'utf8')) as CachedResponse
    return typeof cached.body === 'string' ? cached : undefined
  } catch {
    return undefined
  }
}

export function writeCache(key: string, response: CachedResponse): void {
  const file = fileFor(key)
  try {
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 })
    writeFileSync(`${file}.${process.pid}`, JSON.stringify(response), { mode: 0o600 })
    renameSync(`${file}.${process.pid}`, file)
  } catch {
    // A cache that cannot be written costs only a later request.
  }
}
