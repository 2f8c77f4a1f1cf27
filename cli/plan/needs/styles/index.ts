import type { Project } from '../../../project/project.ts'
import type { FileRecord, ItemRecord } from '../../../project/records.ts'
import { isInside } from '../../../project/paths.ts'
import { basePieces, escapedClass } from '../../../transform/item-styles/base.ts'
import type { Arrival } from '../../ownership/arrival.ts'
import type { PlacedItem } from '../../placing/layout.ts'
import type { Findings } from '../../plan.ts'

/**
 * Takes the stylesheet from the rules that an item claimed before to those that it needs now.
 * Nothing that parses CSS is loaded for an item that needs none.
 */
export async function planStyles(
  project: Project,
  findings: Findings,
  placed: PlacedItem,
  files: FileRecord[],
  options: Arrival,
): Promise<ItemRecord['styles']> {
  const { item, record } = placed
  const pieces = basePieces.filter(
    ({ isUsedIn }) =>
      item.extends !== 'none' && placed.files.some(({ content }) => isUsedIn(content)),
  )
  const isListed = item.cssVars ?? item.css ?? item.tailwind ?? item.font
  // Any of these may keep Tailwind from finding the item's classes.
  const mayBeMissed =
    /\bsource\(/.test(project.draft.read(project.config.tailwind.css) ?? '') ||
    placed.files.some(
      ({ path, content }) =>
        !isInside(project.draft.root, path) ||
        (content.includes("\\'") && content.match(escapedClass)),
    )
  if (!isListed && !record?.styles && pieces.length === 0 && !mayBeMissed) return undefined

  const { claimStyles } = await import('./merge.ts')
  return claimStyles(project, findings, placed, { pieces, files }, options)
}
