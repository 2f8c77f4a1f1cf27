import { VibeError } from '../../errors.ts'
import type { App } from '../../project/app.ts'
import { primitiveLibraries } from '../../project/config.ts'
import { declaredRange, installedPackage, readManifest } from '../../project/manifest.ts'
import { catalogFile } from '../../project/package-manager.ts'
import { manifestFolder } from '../../project/workspace.ts'
import { parseDependency } from '../../registry/dependencies.ts'
import type { Findings, PlannedPackage } from '../plan.ts'

interface Placement {
  dev?: boolean
  /** The package that needs it. The app's by default. */
  folder?: string
  /** The item that asks for it. */
  item?: string
  unlisted?: true
}

/** Plans a package unless it is declared already, in which case its range is left alone. */
export async function requirePackage(
  app: App,
  findings: Findings,
  spec: string,
  placement: Placement = {},
): Promise<string> {
  const { draft } = app
  const { dev = false, item = 'Vibe', unlisted } = placement
  const dependency = parseDependency(spec)
  if (!dependency) {
    throw new VibeError(
      'unsafe-dependency',
      `${item} lists "${spec}" as a dependency, which is not an npm name with a range.`,
      "Tell the registry's owner.",
    )
  }

  const { name, range, needsConsent } = dependency
  const folder = draft.relative(placement.folder ?? manifestFolder(draft)) || '.'
  const manifest = readManifest(draft, draft.absolute(folder))
  const declared = name && declaredRange(manifest, name)

  if (declared === undefined) {
    const planned = findings.packages.find(
      (each) => each.folder === folder && (each.name ?? each.spec) === (name ?? spec),
    )
    if (planned) {
      planned.dev &&= dev
      if (!unlisted) delete planned.unlisted
      // One item may pin what another takes at any version.
      if (range && planned.spec === name)
        Object.assign(planned, await fit(app, { ...planned, spec }, range))
    } else if (!Object.values(manifest?.dependencies ?? {}).includes(spec))
      findings.packages.push(
        await fit(
          app,
          { name, spec, dev, folder, needsConsent, ...(unlisted && { unlisted }) },
          range,
        ),
      )
  } else if (name && range) {
    const version = installedPackage(draft, draft.absolute(folder), name)?.manifest.version
    if (!isPlainlyWithin(version ?? declared, range)) {
      const { warnOfVersion } = await import('../versions/items.ts')
      warnOfVersion(app, findings, { name, range, item, folder: draft.absolute(folder) })
    }
  }
  return name ?? spec
}

/** Settles the usual case, a later release of the same major, without loading semver. */
function isPlainlyWithin(version: string, range: string): boolean {
  const series = (text: string): string | undefined =>
    /^\^?([1-9]\d*(?=\.\d+\.\d+$)|0\.[1-9]\d*(?=\.\d+$))/.exec(text)?.[1]
  if (!range.startsWith('^') || !series(range) || series(range) !== series(version)) return false

  const [has, needs] = [version, range].map((text) => text.replace('^', '').split('.').map(Number))
  const differences = has?.map((part, index) => part - (needs?.[index] ?? 0))
  return (differences?.find((difference) => difference !== 0) ?? 0) >= 0
}

/** Suits a new package to the app's other packages and catalogs. Most need nothing loaded. */
async function fit(app: App, planned: PlannedPackage, range?: string): Promise<PlannedPackage> {
  const { name, needsConsent } = planned
  if (!name || needsConsent || range?.startsWith('catalog:')) return planned
  const followsOthers = [...primitiveLibraries, '@tailwindcss/vite'].includes(name)
  if (!followsOthers && !catalogFile(app)) return planned
  return (await import('../versions/fit.ts')).fitPackage(app, { ...planned, name }, range)
}

/** Throws if the plan would install from a URL, git or a path. */
export function refuseUnconsented(findings: Findings): void {
  const specs = findings.packages.filter((each) => each.needsConsent).map((each) => each.spec)
  if (specs.length === 0) return
  throw new VibeError(
    'needs-consent',
    `These dependencies come from a URL, git or a path, and need your consent: ${specs.join(', ')}.`,
    'If you trust them, run again with --allow-url-deps.',
  )
}
