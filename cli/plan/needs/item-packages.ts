import { testedRange } from '../../package-info.ts'
import { packageFolderOf } from '../../project/manifest.ts'
import type { Project } from '../../project/project.ts'
import type { ItemRecord } from '../../project/records.ts'
import { isVibes } from '../../registry/schema.ts'
import type { PlacedItem } from '../placing/layout.ts'
import type { Findings } from '../plan.ts'
import { followsPrimitives } from '../rendering/render.ts'
import { requirePackage } from './packages.ts'

/** A package, and the workspace package that needs it. */
export interface PackageNeed {
  spec: string
  dev: boolean
  folder: string
  unlisted?: true
}

/** Plans the packages that an item lists and those that its text imports, and names them. */
export async function planPackages(
  project: Project,
  findings: Findings,
  placed: PlacedItem,
  written: Pick<ItemRecord, 'files' | 'styles'>,
): Promise<string[]> {
  const { config, draft } = project
  const { dependencies = [], devDependencies = [] } = placed.item
  const folder = packageFolderOf(draft, placed.files[0]?.path ?? draft.root)
  const usesReka = config.primitives === 'reka-ui' && followsPrimitives(placed)

  const listed = [...dependencies, ...devDependencies]
    .filter((spec) => config.typescript || !spec.startsWith('@types/'))
    .map((spec): PackageNeed => ({
      spec: usesReka && /^radix-vue(@|$)/.test(spec) ? `reka-ui@${testedRange('reka-ui')}` : spec,
      dev: !dependencies.includes(spec),
      folder,
    }))
  const needs = isVibes(placed.item)
    ? listed
    : (await import('./imported-packages.ts')).withImported(
        project,
        findings,
        placed,
        written,
        listed,
      )

  const names = new Set<string>()
  for (const { spec, ...placement } of needs)
    names.add(await requirePackage(project, findings, spec, { ...placement, item: placed.id }))
  return [...names]
}
