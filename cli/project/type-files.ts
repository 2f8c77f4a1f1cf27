import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { invalidateTypeCache, registerTS } from '@vue/compiler-sfc'
import type { TypeFiles } from '../transform/prop-types.ts'
import type { Draft } from './draft.ts'
import { installedFolder } from './manifest.ts'

/**
 * The files that prop types are read from: `sources` by absolute path, then the project. Types in
 * packages are read with the project's own TypeScript, if it has one.
 */
export function typeFilesOf(
  draft: Draft,
  sources: Map<string, string>,
  locate: (specifier: string) => string | undefined,
): TypeFiles {
  // Vue loads a registered TypeScript for any import, and fails if it cannot.
  if (installedFolder(draft, draft.root, 'typescript')) {
    registerTS(() => createRequire(draft.absolute('package.json'))('typescript'))
  }
  // Vue remembers each file that it has read, which goes stale under `vibe build --watch`.
  for (const path of sources.keys()) invalidateTypeCache(path)

  return {
    fileExists: (path) => sources.has(resolve(path)) || draft.exists(path),
    readFile: (path) => sources.get(resolve(path)) ?? draft.read(path),
    locate: (specifier) => locate(specifier)?.replaceAll('\\', '/'),
  }
}
