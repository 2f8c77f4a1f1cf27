import { messageOf, VibeError } from '../../errors.ts'
import { testedRange } from '../../package-info.ts'
import { packageFolderOf } from '../../project/manifest.ts'
import type { Project } from '../../project/project.ts'
import type { ItemRecord } from '../../project/records.ts'
import type { Item } from '../../registry/schema.ts'
import type { PlacedItem } from '../placing/layout.ts'
import { requirePackage } from './packages.ts'
import type { Findings } from '../plan.ts'
import { followsPrimitives } from '../rendering/render.ts'

// What an item brings besides its files.

/** Plans an item's packages, in the workspace package that holds its files, and names them. */
export async function planPackages(
  project: Project,
  findings: Findings,
  placed: PlacedItem,
): Promise<string[]> {
  const { config, draft } = project
  const { dependencies = [], devDependencies = [] } = placed.item
  const folder = packageFolderOf(draft, placed.files[0]?.path ?? draft.root)
  const usesReka = config.primitives === 'reka-ui' && followsPrimitives(placed)

  const names: string[] = []
  for (const listed of [...dependencies, ...devDependencies]) {
    if (listed.startsWith('@types/') && !config.typescript) continue
    const spec =
      usesReka && /^radix-vue(@|$)/.test(listed) ? `reka-ui@${testedRange('reka-ui')}` : listed
    names.push(
      await requirePackage(project, findings, spec, {
        dev: !dependencies.includes(listed),
        folder,
        item: placed.id,
      }),
    )
  }
  return names
}

/** Takes the stylesheet from the rules that an item added before to those that it has now. */
export async function planStyles(
  { draft, config }: Project,
  findings: Findings,
  id: string,
  previous: ItemRecord['styles'],
  item: Item | undefined,
  overwrite = false,
): Promise<ItemRecord['styles']> {
  // Vibe's tokens have these fields for shadcn-vue's sake; here their own file does the job.
  const styled =
    item?.meta?.vibe?.registry !== 'vibe' && (item?.cssVars || item?.css) ? item : undefined
  if (!styled && !previous) return undefined

  const { flattenStyles, syncStyles } = await import('../../transform/style-rules.ts')
  const path = config.tailwind.css
  const css = draft.read(path)
  if (css === undefined) {
    throw new VibeError(
      'no-stylesheet',
      `${id} has styles for ${path}, which is not there.`,
      'Correct "tailwind.css" in vibe.json, or run `vibe init`.',
    )
  }

  try {
    const rules = flattenStyles(styled ?? {})
    const next = config.tailwind.isolated
      ? (await import('../rendering/restyle.ts')).confineStyles(
          { draft, config },
          findings,
          id,
          rules,
        )
      : rules
    const synced = syncStyles(css, previous ?? [], next, overwrite)
    draft.write(path, synced.css)
    const names = [...new Set(synced.kept.map((rule) => rule.name))]
    if (names.length > 0)
      findings.kept.push({
        path,
        reason: `your values for ${names.join(', ')} stay; --overwrite takes those of ${id}`,
      })
    return synced.owned
  } catch (error) {
    throw new VibeError(
      'invalid-css',
      `The styles of ${id} could not be merged into ${path}: ${messageOf(error)}.`,
      "Mend the stylesheet, or tell the registry's owner.",
    )
  }
}

const honoured = new Set(
  '$schema name type title description author categories meta docs files dependencies devDependencies registryDependencies cssVars css envVars'.split(
    ' ',
  ),
)

/** Passes on an item's notes, and names each field that Vibe does nothing with. */
export function reportExtras(findings: Findings, { id, item }: PlacedItem): void {
  if (item.docs) findings.notes.push(`${id}: ${item.docs}`)
  for (const [field, value] of Object.entries(item)) {
    const isEmpty = !value || (typeof value === 'object' && Object.keys(value).length === 0)
    if (honoured.has(field) || isEmpty) continue
    const reason = field === 'tailwind' ? ', since Vibe edits no Tailwind 3 config' : ''
    findings.warnings.push(
      `${id}: its "${field}" field was not applied${reason}. \`vibe view ${id} --json\` shows it.`,
    )
  }
}
