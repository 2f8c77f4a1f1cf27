import type { Fault } from '../../errors.ts'
import { dirname } from 'node:path'
import { mayAutoImport } from '../../project/auto-imports/detect.ts'
import { cameFrom, findOwners, findUsers } from '../../project/auto-imports/owners.ts'
import { readAutoImports, type AutoImports } from '../../project/auto-imports/setup.ts'
import type { Project } from '../../project/project.ts'
import { readableRecords, type ItemRecord } from '../../project/records.ts'
import { exportedNames } from '../../transform/names.ts'
import type { PlacedItem } from './layout.ts'
import { locateFile, placeAside } from './placement.ts'
import { sharedFiles } from './set-aside.ts'

const list = (words: string[]): string => new Intl.ListFormat('en-GB').format(words)

/** What to add to `dirs`, where it takes in the folder that clashing files go to. */
function exclusion({ draft, targets }: Project): string {
  const glob = `!${draft.relative(targets.vibe.folder)}/**`
  return `Add '${glob}' to the \`dirs\` of your auto-imports, written from the same folder as the others.`
}

function globalsOf(setup: AutoImports, path: string, text: string): string[] {
  return setup.scans(path) ? exportedNames(text, path) : []
}

/** The new items whose files would take a name from the app, each with a sentence on why. */
export function takenNames(project: Project, items: PlacedItem[]): Map<PlacedItem, string> {
  const { draft } = project
  const setup = readAutoImports(project)
  const offered = items.flatMap((item) =>
    sharedFiles(project, item).flatMap(({ path, source, content, slot }) => {
      // A JavaScript file exports no types, though its source does.
      const text = (path.endsWith('.js') && item.item.meta?.vibe?.javascript?.[source]) || content
      return globalsOf(setup, path, text).map((name) => ({ item, path, slot, name }))
    }),
  )
  const reasons = new Map<PlacedItem, string>()
  if (offered.length === 0) return reasons

  const names = offered.map(({ name }) => name)
  const owners = findOwners(draft, setup, names, new Set())
  const users = findUsers(draft, setup, names)
  for (const { item, path, slot, name } of offered) {
    const owner = owners.get(name)
    const [user] = cameFrom(setup, name, path) ? [] : (users.get(name) ?? [])
    if (reasons.has(item) || !(owner ?? user)) continue

    const reason = owner
      ? `\`${name}\` is auto-imported from ${owner}`
      : `${user} uses another \`${name}\` without importing it`
    const isStillScanned = setup.scans(placeAside(project, slot)!.path)
    reasons.set(item, isStillScanned ? `${reason}. ${exclusion(project).slice(0, -1)}` : reason)
  }
  return reasons
}

/** How to move an installed item out of the way, edits and all. */
async function wayOut(
  project: Project,
  setup: AutoImports,
  record: ItemRecord,
  ours: Set<string>,
): Promise<string> {
  const { draft } = project
  const moves = record.files.flatMap((file) => {
    const [from, to] = [locateFile(project, file), placeAside(project, file.slot)?.path]
    return to && to !== from && ours.has(from) ? [{ from, to }] : []
  })
  if (!moves[0]) return exclusion(project)

  const paths = moves.map(({ from }) => from)
  const { usageFinder } = await import('../usage/finder.ts')
  const { files, usesIn } = usageFinder(project, paths)
  const importers = files
    .filter((file) => !ours.has(file) && usesIn(file).some(({ kind }) => kind === 'import'))
    .map((file) => draft.relative(file))
  return [
    `Move ${list(paths.map((path) => draft.relative(path)))} into ${draft.relative(dirname(moves[0].to))}/, then run \`vibe update\`, which mends the items' imports.`,
    importers.length > 0 && `Mend the import in ${list(importers)} yourself.`,
    setup.scans(moves[0].to) && exclusion(project),
    "Where you mean Vibe's, import it from there.",
  ]
    .filter(Boolean)
    .join(' ')
}

/** The installed items that are auto-imported under a name which the app has from elsewhere. */
export async function nameClashes(project: Project): Promise<Fault[]> {
  if (!mayAutoImport(project)) return []
  const { draft } = project
  const setup = readAutoImports(project)
  const installed = readableRecords(draft).map((record) => {
    const paths = record.files
      .filter(({ content }) => content !== null)
      .map((file) => locateFile(project, file))
    const names = paths.flatMap((path) => globalsOf(setup, path, draft.read(path) ?? ''))
    return { record, paths, names: [...new Set(names)] }
  })
  const ours = new Set(installed.flatMap(({ paths }) => paths))
  const allNames = installed.flatMap(({ names }) => names)
  const owners = findOwners(draft, setup, allNames, ours)

  const faults: Fault[] = []
  for (const { record, names } of installed) {
    const clashes = names
      .filter((name) => owners.has(name))
      .map((name) => `\`${name}\` from ${owners.get(name)}`)
    if (clashes.length === 0) continue
    faults.push({
      problem: `${record.id} is auto-imported, and competes with ${list(clashes)}.`,
      fix: await wayOut(project, setup, record, ours),
    })
  }
  return faults
}
