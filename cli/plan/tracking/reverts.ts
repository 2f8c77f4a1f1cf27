import { basename, dirname } from 'node:path'
import type { Project } from '../../project/project.ts'
import { baseOf, readableRecords, type FileRecord, type ItemRecord } from '../../project/records.ts'
import { shortHash } from '../../registry/revision.ts'
import { areKin, distance, nearest } from '../../transform/kinship.ts'
import { looksRestyled } from '../../transform/likeness.ts'
import { hasMarkers } from '../../transform/merge/segments.ts'
import { isUnedited } from './edits.ts'
import { rivalsAt } from '../ownership/claims.ts'
import { locateFile } from '../placing/placement.ts'
import { lacksChange, mergerFor } from './changes.ts'
import { lineagesOf, type Lineage, type Version } from './past.ts'

/** A file with the base that it really stands on. */
export interface StandingFile extends FileRecord {
  /** What the record says instead, if it is ahead of the file. */
  recorded?: FileRecord
  /** The file is back under an old name, and the one that an update made of it is there too. */
  hasSuccessor?: boolean
}

export interface Standing {
  files: StandingFile[]
  /** Files that an update added, and that have gone with the rest of it. */
  lost: FileRecord[]
  /** The item's rules in the stylesheet, if they have gone back too. */
  styles?: ItemRecord['styles']
  /** The paths in which an update was undone. */
  undone: string[]
}

/** Finds the files that have gone back to how they were before an update. */
export async function readStanding(project: Project, record: ItemRecord): Promise<Standing> {
  const { draft } = project
  const textOf = (file: FileRecord): string | undefined => draft.read(locateFile(project, file))
  const lineages = lineagesOf(record)
  const rewound = new Map<Lineage, StandingFile>()
  const undecided: Lineage[] = []
  let isUpdateThere = false
  let depth = -1

  async function rewind(lineage: Lineage, version: Version, path: string): Promise<void> {
    const { file } = lineage
    const { source, slot, text } = version
    const isPlain = await isUnedited(draft, draft.absolute(path), text)
    const content = isPlain ? draft.read(path)! : text
    const movedFrom = path === file?.path ? file.movedFrom : undefined
    const unformatted = content === text ? undefined : text
    rewound.set(lineage, { source, path, slot, movedFrom, content, unformatted, recorded: file })
    depth = Math.max(depth, version.age)
  }

  for (const lineage of lineages) {
    const { file, versions } = lineage
    if (versions.length === 0 || file?.content === null) continue
    const returned = versions.find(
      (version) => version.path !== file?.path && isBack(project, record, version),
    )
    const path =
      returned?.path ??
      draft.relative(locateFile(project, file ?? { ...versions[0]!, content: null }))
    const local = draft.read(path)
    if (local === undefined || (!file && !returned)) continue

    const present = returned?.text ?? baseOf(file!)!
    const older = versions.filter(
      (version) =>
        version.age > (returned?.age ?? -1) && version.source === (returned ?? file!).source,
    )
    const isCurrent = local === file?.content || hasMarkers(local)
    const version =
      (isCurrent ? undefined : await versionUnder(project, path, local, present, older)) ?? returned
    if (version) await rewind(lineage, version, path)
    else if (older[0]?.age !== 0) continue
    else if (isCurrent || distance(local, present) < distance(local, older[0].text))
      isUpdateThere = true
    else undecided.push(lineage)
  }

  // Alone, such a file may show a conflict settled the user's way. Here it went back with the rest.
  if (rewound.size > 0 && !isUpdateThere)
    for (const each of undecided) await rewind(each, each.versions[0]!, each.file!.path)

  const retaken = new Set([...rewound.values()].map(({ path }) => path))
  const files: StandingFile[] = []
  const lost: FileRecord[] = []
  for (const lineage of lineages) {
    const { file, addedAt = Infinity } = lineage
    const earlier = rewound.get(lineage)
    const isThere = !!file && !retaken.has(file.path) && textOf(file) !== undefined
    if (earlier)
      files.push({
        ...earlier,
        hasSuccessor: isThere && earlier.path !== draft.relative(locateFile(project, file)),
      })
    else if (!file) continue
    else if (isThere || file.deleted || addedAt > depth)
      files.push(withoutRivals(file, textOf(file)))
    else lost.push(file)
  }
  const styles = await earlierStyles(project, record)
  const undone = [...retaken, ...(styles ? [project.config.tailwind.css] : [])]
  return { files, lost, styles, undone }
}

/** Whether a file that an update renamed or deleted is at its old path again. */
function isBack(project: Project, { id, files }: ItemRecord, { path, text }: Version): boolean {
  const { draft } = project
  // The listing, since some disks also find a file by a name in another case.
  const local = draft.list(dirname(path)).includes(basename(path)) ? draft.read(path) : undefined
  if (local === undefined || !areKin(text, local)) return false
  const owner = files.find((file) => file.path === path)
  // Upstream may have handed the file to another item.
  if (!owner) return rivalsAt(project, draft.absolute(path), id).length === 0
  return distance(local, text) < distance(local, baseOf(owner) ?? local)
}

/** The oldest version whose later changes are all missing from `local`. */
async function versionUnder(
  project: Project,
  path: string,
  local: string,
  present: string,
  versions: Version[],
): Promise<Version | undefined> {
  const merge = mergerFor(project, path)
  let found: Version | undefined
  for (const version of versions) {
    const isSameFile = !!version.edited && version.edited === shortHash(local)
    if (isSameFile || (await lacksChange(merge, local, version.text, found?.text ?? present)))
      found = version
  }
  return found
}

/** Once git's markers are gone, the file shows which of the branches' bases is its own. */
function withoutRivals(file: FileRecord, local: string | undefined): StandingFile {
  if (!file.rivals || local === undefined || hasMarkers(local)) return file
  const base = nearest(local, [baseOf(file) ?? '', ...file.rivals], (text) => text)
  const own = base === baseOf(file) ? file : { ...file, content: base, unformatted: undefined }
  return { ...own, rivals: undefined, recorded: file }
}

/** The item's rules as the stylesheet has them, if those are the ones from before an update. */
async function earlierStyles(
  { draft, config }: Project,
  record: ItemRecord,
): Promise<ItemRecord['styles']> {
  const earlier = record.past?.flatMap(({ styles }) => (styles ? [styles] : [])) ?? []
  const css = earlier.length > 0 && draft.read(config.tailwind.css)
  if (!css) return undefined

  const { syncStyles } = await import('../../transform/item-styles/sync.ts')
  const present = record.styles ?? []
  // A rule that the update gave up is still there if another item has it.
  const others = readableRecords(draft).flatMap(({ id, styles }) =>
    styles && id !== record.id ? { rules: styles } : [],
  )
  const alters = (from: typeof present, to: typeof present): boolean =>
    !looksRestyled(syncStyles(css, from, to, { others }).css, css)
  try {
    return earlier.find((rules) => alters(rules, present) && !alters(present, rules))
  } catch {
    // The command that has to edit the stylesheet reports that it does not parse.
    return undefined
  }
}
