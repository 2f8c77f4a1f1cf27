import type { App } from '../../project/app.ts'
import { catalogNamedBy, readCatalogs, type Catalogs } from '../../project/catalogs.ts'
import { readManifest } from '../../project/manifest.ts'
import { detectPackageManager } from '../../project/package-manager.ts'
import { sharedCopy } from '../../project/primitives.ts'
import { versionOf } from '../../project/versions.ts'
import { tailwindPluginForVite } from '../../supported-versions.ts'
import type { PlannedPackage } from '../plan.ts'
import { areDisjoint, isTooOld, lowestOf } from './ranges.ts'

type NamedPackage = PlannedPackage & { name: string }

/** Takes what the workspace's catalogs have at a version that other packages there still need. */
const spareCatalog = 'vibe'

/** Gives a new package the range that suits the app, in a catalog if the app keeps its ranges there. */
export function fitPackage(app: App, planned: NamedPackage, listed?: string): PlannedPackage {
  const { name } = planned
  const range = suitedRange(app, name, listed)
  const plain = { ...planned, spec: range ? `${name}@${range}` : name }
  const catalogs = readCatalogs(app)
  if (!catalogs) return plain

  const from = (catalog: string): PlannedPackage => ({
    ...planned,
    spec: `${name}@catalog:${catalog === 'default' ? '' : catalog}`,
  })
  const usual = usualCatalog(app, catalogs, planned)
  const entryIn = (catalog: string): string | undefined => catalogs.ranges[catalog]?.[name]
  const existing = [usual ?? 'default', ...Object.keys(catalogs.ranges)].find((catalog) => {
    const entry = entryIn(catalog)
    return entry !== undefined && !areDisjoint(entry, range ?? '*')
  })
  if (existing) return from(existing)

  const catalog = usual && [usual, spareCatalog].find((each) => entryIn(each) === undefined)
  if (!catalog) return plain
  if (!range) return detectPackageManager(app) === 'pnpm' ? { ...plain, catalog } : plain
  catalogs.add(catalog, name, range)
  return from(catalog)
}

function suitedRange(app: App, name: string, listed: string | undefined): string | undefined {
  if (name === 'reka-ui' || name === 'radix-vue') {
    // Exact, since given a range, a manager fetches the newest and leaves the other copy in place.
    const version = sharedCopy(app, name)?.version
    return version && !areDisjoint(version, listed ?? '*') ? version : listed
  }
  if (name === '@tailwindcss/vite' && listed) {
    const vite = versionOf(app, 'vite')
    const first =
      tailwindPluginForVite[Number.parseInt(vite?.installed ?? lowestOf(vite?.range ?? '') ?? '')]
    if (first && isTooOld(listed, `^${first}`)) return `^${first}`
  }
  return listed
}

/** The catalog that most of a package's dependencies of this kind use, if most use one. */
function usualCatalog(
  { draft }: App,
  { isEnforced }: Catalogs,
  { folder, dev }: PlannedPackage,
): string | undefined {
  const { dependencies = {}, devDependencies = {} } =
    readManifest(draft, draft.absolute(folder)) ?? {}
  const catalogsOf = (ranges: string[]): string[] =>
    ranges.flatMap((range) => catalogNamedBy(range) ?? [])

  const all = Object.values({ ...dependencies, ...devDependencies }).filter(
    (range) => !range.startsWith('workspace:'),
  )
  if (!isEnforced && catalogsOf(all).length * 2 <= all.length) return undefined

  const alike = catalogsOf(Object.values(dev ? devDependencies : dependencies))
  const used = alike.length > 0 ? alike : catalogsOf(all)
  const count = (catalog: string): number => used.filter((each) => each === catalog).length
  return used.toSorted((a, b) => count(b) - count(a))[0] ?? 'default'
}
