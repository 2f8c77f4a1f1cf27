import { dirname } from 'node:path'
import type { Draft } from '../../../project/draft.ts'
import { isInside } from '../../../project/paths.ts'
import type { Project } from '../../../project/project.ts'
import { draftedRecords } from '../../../project/records.ts'
import { markupExtension } from '../../../project/styles/markup.ts'
import { resolveStyle } from '../../../project/styles/resolve.ts'
import { userFiles } from '../../../project/user-files.ts'
import { isRemote, targetOf } from '../../../transform/item-styles/rules.ts'
import { Sheet } from '../../../transform/item-styles/sheet.ts'
import type { SyncOptions } from '../../../transform/item-styles/sync.ts'
import type { Unit } from '../../../transform/item-styles/units.ts'
import { isSourceFile, styleExtension } from '../../../transform/scripts.ts'
import { locateFile } from '../../placing/placement.ts'

// What the app has around the stylesheet that items' rules go into.

export interface ImportedStyles {
  units: NonNullable<SyncOptions['imported']>
  /** The stylesheet's own text, then that of each file that it imports. */
  texts: string[]
}

const parsed = new Map<string, Unit[]>()

function unitsIn(css: string): Unit[] {
  try {
    if (!parsed.has(css)) parsed.set(css, new Sheet(css).units)
  } catch {
    // Sass and the like. The stylesheet that is edited reports its own faults.
    parsed.set(css, [])
  }
  return parsed.get(css)!
}

/** What the files that the stylesheet imports define, however deep. */
export function importedStyles(project: Project): ImportedStyles {
  const { draft, config, mappings, targets } = project
  const top = draft.absolute(config.tailwind.css)
  const imported: ImportedStyles = { units: new Map(), texts: [] }
  const files = new Set([top])

  for (const file of files) {
    const css = draft.read(file) ?? ''
    imported.texts.push(css)
    const isUsers =
      file !== top &&
      !/[\\/]node_modules[\\/]/.test(file) &&
      !isInside(targets.vibe.folder, file) &&
      !itemsFiles(project).has(file)
    for (const { key, essence, label } of unitsIn(css)) {
      if (file !== top && (isUsers || !imported.units.has(key)))
        imported.units.set(key, { essence, isUsers })
      const target = label.startsWith('@import') && targetOf(label)
      if (!target || isRemote(target) || /^tailwindcss($|\/)/.test(target)) continue
      const found = resolveStyle(project, mappings, target, dirname(file))
      if (found) files.add(found)
    }
  }
  return imported
}

function itemsFiles(project: Project): Set<string> {
  const files = draftedRecords(project.draft).flatMap((record) => record.files)
  return new Set(files.flatMap((file) => (file.content === null ? [] : locateFile(project, file))))
}

const surveyed = new WeakMap<Draft, string[]>()

/** The pages, scripts and styles that the user wrote, as they were before this command. */
export function appsTexts(project: Project): string[] {
  const { draft, config } = project
  if (surveyed.has(draft)) return surveyed.get(draft)!

  const others = itemsFiles(project).add(draft.absolute(config.tailwind.css))
  for (const { path, action } of draft.changes())
    if (action !== 'update') others.add(draft.absolute(path))
  const isSource = (file: string): boolean =>
    (isSourceFile(file) || styleExtension.test(file) || markupExtension.test(file)) &&
    // Prose has words such as "border" in it, and a bundle has every word.
    !/(README|CHANGELOG)\.md$|\.min\.\w+$/i.test(file)
  const texts = userFiles(project, []).flatMap((file) =>
    isSource(file) && !others.has(file) ? (draft.read(file) ?? []) : [],
  )
  surveyed.set(draft, texts)
  return texts
}
