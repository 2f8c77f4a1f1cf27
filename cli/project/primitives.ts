import { join } from 'node:path'
import { majorOf, rangeOf, type App } from './app.ts'
import type { Primitives } from './config.ts'
import { installedPackage, readManifest, type InstalledPackage, type Manifest } from './manifest.ts'
import { lockfiles } from './package-manager.ts'

/** The copy of a primitive library that another of the app's packages uses. */
export interface SharedCopy {
  /** Absent when nothing is installed or locked yet. */
  version?: string
  /** The package that depends on it. A lockfile is not asked for this. */
  library?: string
}

/** Libraries built on reka-ui, each with its first such major, for when nothing is installed. */
const builtOnReka = { '@nuxt/ui': 3, '@nuxt/ui-pro': 3, 'docus': 3 }

/** Through a layer and its component library to the primitives. */
const searchDepth = 3
const vuePackages = ['vue', 'nuxt', '@nuxt/kit', '@nuxt/ui', 'radix-vue', 'reka-ui']

/** The primitive library that adds least to the app. */
export function defaultPrimitives(app: App): Primitives {
  if (rangeOf(app, 'reka-ui')) return 'reka-ui'
  return !rangeOf(app, 'radix-vue') && sharedCopy(app, 'reka-ui') ? 'reka-ui' : 'radix-vue'
}

/** Two copies share no stack of layers and no context, so Vibe's items should use this one. */
export function sharedCopy(app: App, name: Primitives): SharedCopy | undefined {
  const { draft, manifest, workspaceRoot } = app
  const root = readManifest(draft, workspaceRoot)
  const declared = [manifest, root].flatMap((each) =>
    Object.keys({ ...each?.dependencies, ...each?.devDependencies }),
  )
  const installed = installedCopy(app, name, declared)
  if (installed) return installed

  const absent = declared.filter((each) => !installedPackage(draft, draft.root, each))
  if (absent.length === 0) return undefined
  const version = lockedVersion(app, name)
  if (version) return { version }

  const library = Object.entries(builtOnReka).find(
    ([each, major]) => absent.includes(each) && (majorOf(app, each) ?? major) >= major,
  )?.[0]
  return name === 'reka-ui' && library ? { library } : undefined
}

function needsOf({ dependencies, peerDependencies }: Manifest): Record<string, string> {
  return { ...peerDependencies, ...dependencies }
}

function installedCopy({ draft }: App, name: string, declared: string[]): SharedCopy | undefined {
  // Nuxt's own tree is large, and what it has is for its developer tools.
  const seen = new Set(['nuxt', name])
  const open = (folder: string, names: string[]): [string, InstalledPackage][] =>
    names.flatMap((each): [string, InstalledPackage][] => {
      const found = !seen.has(each) && installedPackage(draft, folder, each)
      seen.add(each)
      const isForVue = found && vuePackages.some((need) => need in needsOf(found.manifest))
      return isForVue ? [[each, found]] : []
    })

  let level = open(draft.root, declared)
  for (let depth = 0; depth < searchDepth; depth++) {
    const copies = level.flatMap(([library, { folder, manifest }]) => {
      const range = needsOf(manifest)[name]
      const version = range && installedPackage(draft, folder, name)?.manifest.version
      return version ? [{ library, version, isPinned: range === version }] : []
    })
    // A library with a range can follow one that pins its version, but not the other way round.
    const copy = copies.find(({ isPinned }) => isPinned) ?? copies[0]
    if (copy) return { library: copy.library, version: copy.version }
    level = level.flatMap(([, { folder, manifest }]) =>
      open(folder, Object.keys(manifest.dependencies ?? {})),
    )
  }
  return undefined
}

/** The newest version in the lockfile. Each manager's format is told by how it spells an entry. */
function lockedVersion({ draft, workspaceRoot }: App, name: Primitives): string | undefined {
  const version = String.raw`(\d+\.\d+\.\d+(?:-[\w.]+)?)`
  const entries = [
    String.raw`node_modules/${name}": \{\s+"version": "${version}"`,
    String.raw`^"?${name}@.*:\s+version:? "?${version}`,
    String.raw`(?:^ {2}/?|\["|^ {4}")${name}@${version}(?=[(_"]|:$)`,
  ]
  const versions = lockfiles.flatMap((file) => {
    const text = file.endsWith('.lockb') ? '' : (draft.read(join(workspaceRoot, file)) ?? '')
    return entries.flatMap((entry) => [...text.matchAll(new RegExp(entry, 'gm'))])
  })
  return versions
    .map(([, each = '']) => each)
    .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))
    .at(-1)
}
