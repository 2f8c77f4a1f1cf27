import satisfies from 'semver/functions/satisfies.js'
import validRange from 'semver/ranges/valid.js'
import type { App } from './app.ts'
import { catalogNamedBy, readCatalogs } from './catalogs.ts'
import {
  declaredRange,
  installedFolder,
  installedPackage,
  readManifest,
  type InstalledPackage,
} from './manifest.ts'
import { isInside } from './paths.ts'
import { manifestFolder } from './workspace.ts'

/** What is known of the version of a package that an app runs. */
export interface VersionEvidence {
  name: string
  /** The installed version, without any prerelease tag. */
  installed?: string
  /** The declared range, with catalogs and aliases followed. Absent for a tag, a path or a fork. */
  range?: string
  /** The folder whose package.json lists it, or else its host. */
  folder: string
  dev: boolean
  /** The file that holds the range, when that is a catalog. */
  catalogFile?: string
  /** The declared package that brings it. */
  host?: string
}

/** Stand-ins that are numbered like the package that they replace. */
const sameNumbering = [
  '@tailwindcss/postcss7-compat',
  '@typescript/typescript6',
  '@vue/compat',
  'nuxt-nightly',
  'nuxt3',
  'rolldown-vite',
]

/** The ways by which a framework brings a package. */
const routes: Record<string, string[][]> = {
  'vite': [['nuxt', '@nuxt/vite-builder'], ['astro'], ['vitepress']],
  'vue': [['nuxt'], ['vitepress']],
  '@tailwindcss/vite': [['@nuxt/ui']],
}

export function versionOf(
  app: App,
  name: string,
  folder = manifestFolder(app.draft),
): VersionEvidence | undefined {
  const own = declaredVersion(app, name, folder)
  // These two build with their own Vite, whichever one the app declares for its tests.
  const isOverruled =
    name === 'vite' && ['nuxt', 'astro'].some((each) => declaredRange(app.manifest, each))
  return own && !isOverruled ? own : hostedVersion(app, name)
}

function declaredVersion(app: App, name: string, from: string): VersionEvidence | undefined {
  const { draft, workspaceRoot } = app
  const folder = [from, workspaceRoot].find(
    (each) => declaredRange(readManifest(draft, each), name) !== undefined,
  )
  if (!folder) return undefined

  const manifest = readManifest(draft, folder)
  const declared = declaredRange(manifest, name)
  const catalog = catalogNamedBy(declared)
  const catalogs = catalog ? readCatalogs(app) : undefined
  const range = plainRange(name, catalog ? catalogs?.ranges[catalog]?.[name] : declared)

  const version = releaseOf(name, installedPackage(draft, from, name))
  // A copy further up that the range rules out is another package's, and this one's is yet to come.
  const isAnothers =
    !!version &&
    !!range &&
    !satisfies(version, range) &&
    !isInside(folder, installedFolder(draft, from, name) ?? folder)
  return {
    name,
    installed: isAnothers ? undefined : version,
    range,
    folder,
    dev: Object.hasOwn(manifest?.devDependencies ?? {}, name),
    catalogFile: catalogs?.file,
  }
}

function hostedVersion(app: App, name: string): VersionEvidence | undefined {
  const { draft } = app
  for (const [first = '', ...rest] of routes[name] ?? []) {
    const host = declaredRange(app.manifest, first) && declaredVersion(app, first, draft.root)
    if (!host || !host.installed) continue

    let copy = installedPackage(draft, draft.root, first)
    for (const step of [...rest, name]) {
      const isListed = copy?.manifest.dependencies?.[step] !== undefined
      copy = copy && isListed ? installedPackage(draft, copy.folder, step) : undefined
    }
    const installed = releaseOf(name, copy)
    if (installed) return { name, installed, folder: host.folder, dev: host.dev, host: first }
  }
  return undefined
}

function isNumberedAs(name: string, actual = name): boolean {
  return actual === name || sameNumbering.includes(actual)
}

function plainRange(name: string, declared: string | undefined): string | undefined {
  if (declared === undefined) return undefined
  // Yarn also writes a plain range as `npm:^1.0.0`.
  const [, actual, range = ''] = /^(?:npm:(?:(.+)@)?)?(.*)$/.exec(declared.trim()) ?? []
  const isTelling = isNumberedAs(name, actual) && validRange(range) && !range.includes('0.0.0-')
  return isTelling ? range : undefined
}

function releaseOf(name: string, copy: InstalledPackage | undefined): string | undefined {
  const release = /^\d+\.\d+\.\d+/.exec(copy?.manifest.version ?? '')?.[0]
  // Nightly builds are numbered 0.0.0.
  return release !== '0.0.0' && isNumberedAs(name, copy?.manifest.name) ? release : undefined
}
