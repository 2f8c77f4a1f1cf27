import { mayAutoImport } from '../../project/auto-imports/detect.ts'
import type { Draft } from '../../project/draft.ts'
import { moduleName } from '../../project/paths.ts'
import type { Project } from '../../project/project.ts'
import type { PlacedFile, PlacedItem } from './layout.ts'
import { placeAside } from './placement.ts'

/** What an import with no extension can reach. */
const endings = ['.ts', '.js', '.mts', '.mjs', '.tsx', '.jsx', '/index.ts', '/index.js']

/** The file that is at a path, or that an import of it would reach. */
export function occupantOf(draft: Draft, path: string): string | undefined {
  return draft.find([path, ...endings.map((ending) => moduleName(path) + ending)])
}

/** The composables and helpers of an item: the files that go in folders which the app uses too. */
export function sharedFiles(project: Project, { files }: PlacedItem): PlacedFile[] {
  return files.filter(({ slot }) => placeAside(project, slot))
}

/** Whether a file began as this text. It goes by words, which outlast formatting and most edits. */
export function isCopyOf(original: string, text: string): boolean {
  const wordsOf = (code: string): Set<string> => new Set(code.match(/\w{3,}/g))
  const [wanted, present] = [wordsOf(original), wordsOf(text)]
  return [...wanted].filter((word) => present.has(word)).length >= wanted.size * 0.6
}

/**
 * Moves the composables and helpers of new items into Vibe's own folder, where their usual place
 * would change what a name or an import of the app's means. `replacing` are the items that the
 * user wants written over whatever is there.
 */
export async function setAside(
  project: Project,
  items: PlacedItem[],
  replacing: string[],
): Promise<void> {
  const { draft } = project

  function move(item: PlacedItem, reason: string | undefined): void {
    for (const file of sharedFiles(project, item))
      Object.assign(file, placeAside(project, file.slot))
    item.asideBecause = reason
  }

  const unopposed: PlacedItem[] = []
  for (const item of items.filter(({ record }) => !record)) {
    const files = sharedFiles(project, item)
    const javascript = item.item.meta?.vibe?.javascript
    const present = files.flatMap(({ path, source, content }) => {
      const file = occupantOf(draft, path)
      if (!file) return []
      const original = (file.endsWith('.js') && javascript?.[source]) || content
      return [{ file, isCopy: isCopyOf(original, draft.read(file) ?? '') }]
    })

    // It was set aside before, and has lost its record.
    if (files.some(({ slot }) => draft.exists(placeAside(project, slot)!.path)))
      move(item, undefined)
    else if (present.length === 0) unopposed.push(item)
    // Other registries mean the app's own file to stand in for theirs, as with `lib/utils`.
    else if (item.source.namespace === '' && !replacing.includes(item.id)) {
      if (!present.some(({ isCopy }) => isCopy))
        move(item, `${draft.relative(present[0]!.file)} is your own`)
    }
  }

  const candidates = unopposed.filter((item) => sharedFiles(project, item).length > 0)
  if (candidates.length === 0 || !mayAutoImport(project)) return
  const { takenNames } = await import('./name-clashes.ts')
  for (const [item, reason] of takenNames(project, candidates)) move(item, reason)
}
