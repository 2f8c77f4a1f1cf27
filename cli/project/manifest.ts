import { realpathSync } from 'node:fs'
import { join } from 'node:path'
import * as v from 'valibot'
import { validate } from '../validate.ts'
import type { Draft } from './draft.ts'
import { ancestors } from './paths.ts'

const ranges = v.optional(v.record(v.string(), v.string()))

const manifestSchema = v.object({
  name: v.optional(v.string()),
  version: v.optional(v.string()),
  packageManager: v.optional(v.string()),
  devEngines: v.optional(v.unknown()),
  dependencies: ranges,
  devDependencies: ranges,
  peerDependencies: ranges,
  optionalDependencies: ranges,
  imports: v.optional(v.unknown()),
  exports: v.optional(v.unknown()),
  postcss: v.optional(v.unknown()),
  workspaces: v.optional(
    v.union([v.array(v.string()), v.object({ packages: v.optional(v.array(v.string())) })]),
  ),
})

/** The parts of a `package.json` that Vibe reads. */
export type Manifest = v.InferOutput<typeof manifestSchema>

export function readManifest(draft: Draft, folder: string): Manifest | undefined {
  const path = join(folder, 'package.json')
  const json = draft.readJson(path)
  if (json === undefined) return undefined
  return validate(manifestSchema, json, draft.relative(path), 'Mend the file, then run again.')
}

export function declaredRange(manifest: Manifest | undefined, name: string): string | undefined {
  const { dependencies, devDependencies, peerDependencies, optionalDependencies } = manifest ?? {}
  const lists = [dependencies, devDependencies, peerDependencies, optionalDependencies]
  return lists.find((list) => list && Object.hasOwn(list, name))?.[name]
}

/** Where Node would find a package from `folder`. */
export function installedFolder(draft: Draft, folder: string, name: string): string | undefined {
  return ancestors(folder)
    .map((parent) => join(parent, 'node_modules', name))
    .find((candidate) => draft.exists(join(candidate, 'package.json')))
}

export interface InstalledPackage {
  /** With links followed, so that its own dependencies are found from here under pnpm too. */
  folder: string
  manifest: Manifest
}

/** The copy of a package that Node would load from `folder`, unless its manifest is unreadable. */
export function installedPackage(
  draft: Draft,
  folder: string,
  name: string,
): InstalledPackage | undefined {
  const found = installedFolder(draft, folder, name)
  try {
    const manifest = found && readManifest(draft, found)
    return manifest ? { folder: realpathSync(found), manifest } : undefined
  } catch {
    return undefined
  }
}

/** The folder of the package that a path belongs to. */
export function packageFolderOf(draft: Draft, path: string): string {
  return ancestors(path).find((folder) => draft.exists(join(folder, 'package.json'))) ?? draft.root
}
