import { toLf } from '../project/text-file.ts'
import type { Item } from './schema.ts'

export function shortHash(text: string): string {
  // Loaded here, since built-in items come with their revisions and need no hashing.
  const { createHash } = process.getBuiltinModule('node:crypto')
  return createHash('sha256').update(text).digest('hex').slice(0, 16)
}

/** A hash of all that installing an item depends on. Its description and its host are left out. */
export function revisionOf(item: Item): string {
  const files = (item.files ?? []).map(({ path, type, target, content = '' }) => [
    path,
    type,
    target,
    toLf(content),
  ])
  const needs = (item.registryDependencies ?? []).map((ref) => ref.replace(/^.*\/|\.json$/g, ''))
  const { dependencies, devDependencies, cssVars, css, envVars, tailwind, font } = item
  const fields = [files, needs, dependencies, devDependencies, cssVars, css, envVars]
  // Only where an item has them, so that every other keeps the revision that its records hold.
  const converted = Object.keys({ ...tailwind?.config, ...font }).length > 0 ? [tailwind, font] : []
  return shortHash(JSON.stringify([...fields, ...converted]))
}
