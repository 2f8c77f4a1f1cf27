import { VibeError } from '../errors.ts'
import type { App } from '../project/app.ts'
import { declaredRange, readManifest } from '../project/manifest.ts'
import { manifestFolder } from '../project/workspace.ts'
import { parseDependency } from '../registry/dependencies.ts'
import type { Findings } from './plan.ts'

interface Placement {
  dev?: boolean
  /** The package that needs it. The app's by default. */
  folder?: string
  /** The item that asks for it. */
  item?: string
}

/** Plans a package unless it is declared already, in which case its range is left alone. */
export async function requirePackage(
  { draft }: App,
  findings: Findings,
  spec: string,
  placement: Placement = {},
): Promise<string> {
  const { dev = false, item = 'Vibe' } = placement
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
    if (planned) planned.dev &&= dev
    else if (!Object.values(manifest?.dependencies ?? {}).includes(spec))
      findings.packages.push({ name, spec, dev, folder, needsConsent })
  } else if (
    range &&
    range !== declared &&
    (await import('./ranges.ts')).isTooOld(declared, range)
  ) {
    findings.warnings.push(
      `package.json has ${name}@${declared}, which is older than the ${range} that ${item} needs. It was left as it is.`,
    )
  }
  return name ?? spec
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
