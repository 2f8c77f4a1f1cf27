import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync, gzipSync } from 'node:zlib'

const folder = join(import.meta.dirname, 'snapshots')

/** The versions that were captured. Every one of them is held. */
export const releases = () => readdirSync(folder).sort()

export function readSnapshot(version, name) {
  return JSON.parse(gunzipSync(readFileSync(join(folder, version, `${name}.json.gz`))))
}

export function writeSnapshot(version, name, value) {
  mkdirSync(join(folder, version), { recursive: true })
  const json = `${JSON.stringify(value, null, 1)}\n`
  writeFileSync(join(folder, version, `${name}.json.gz`), gzipSync(json, { level: 9 }))
}
