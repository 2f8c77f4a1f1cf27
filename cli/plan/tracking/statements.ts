import { join, relative, resolve } from 'node:path'
import { usageError } from '../../errors.ts'
import { isInside } from '../../project/paths.ts'
import type { Project } from '../../project/project.ts'
import { readableRecords, writeRecord, type FileRecord } from '../../project/records.ts'
import { lastSeen, locateFile } from '../placing/placement.ts'

/** What the user says has become of files. Each path is a file's or a folder's. */
export interface Statements {
  /** Paths start here, or else at the project's root. */
  cwd?: string
  /** Each is `old=new`. */
  moved?: string[]
  deleted?: string[]
}

function readings({ draft }: Project, given: string, cwd = draft.root): string[] {
  return [cwd, draft.root].map((folder) => resolve(folder, given.replaceAll('\\', '/')))
}

/** The recorded files at or below a path, each with the rest of its own path. */
function filesAt(
  project: Project,
  files: FileRecord[],
  given: string,
  cwd?: string,
): Map<FileRecord, string> {
  for (const top of readings(project, given, cwd)) {
    const found = files.flatMap((file): [FileRecord, string][] => {
      const path = [file.path, file.movedFrom ?? []]
        .flat()
        .map((each) => project.draft.absolute(each))
        .find((each) => isInside(top, each))
      return path ? [[file, relative(top, path)]] : []
    })
    if (found.length > 0) return new Map(found)
  }
  throw usageError(
    `No installed item has a file at ${given}.`,
    'Give the path that `vibe status` shows.',
  )
}

/** Marks files as deleted on purpose, in the draft's records. */
export function recordDeletions(project: Project, { deleted = [], cwd }: Statements): void {
  const { draft } = project
  for (const given of deleted) {
    const records = readableRecords(draft)
    const named = filesAt(
      project,
      records.flatMap(({ files }) => files),
      given,
      cwd,
    )
    // Naming the old path of a file that was followed says that the other file is not it.
    const isDisowned = ({ path, movedFrom }: FileRecord): boolean =>
      !!movedFrom &&
      draft.exists(path) &&
      !draft.exists(movedFrom) &&
      readings(project, given, cwd).includes(draft.absolute(movedFrom))
    const gone = [...named.keys()].filter(
      (file) => isDisowned(file) || !draft.exists(locateFile(project, file)),
    )
    if (gone.length === 0)
      throw usageError(
        `${given} is still there.`,
        'Delete it first: --deleted only notes that you meant to.',
      )

    const mark = (file: FileRecord): FileRecord =>
      isDisowned(file)
        ? { ...file, path: file.movedFrom!, movedFrom: undefined, deleted: true }
        : { ...file, deleted: true }
    for (const record of records.filter(({ files }) => files.some((file) => gone.includes(file))))
      writeRecord(draft, {
        ...record,
        files: record.files.map((file) => (gone.includes(file) ? mark(file) : file)),
      })
  }
}

/** The new absolute path of each file that the user says they moved. */
export function statedMoves(
  project: Project,
  { moved = [], cwd }: Statements,
): Map<string, string> {
  const { draft, workspaceRoot } = project
  const files = moved.length > 0 ? readableRecords(draft).flatMap((record) => record.files) : []
  const moves = new Map<string, string>()

  for (const statement of moved) {
    const [, from, to] = /^(.+?)=(.+)$/.exec(statement) ?? []
    if (!from || !to)
      throw usageError(
        `"${statement}" does not name two paths.`,
        'Write it as --moved old/path=new/path.',
      )

    const found = [...filesAt(project, files, from, cwd)].flatMap(([file, rest]) => {
      const path = draft.find(readings(project, to, cwd).map((top) => join(top, rest)))
      return path ? [{ file, path }] : []
    })
    if (found.length === 0)
      throw usageError(`There is no file at ${to}.`, 'After the =, give the path that it has now.')
    for (const { file, path } of found) {
      if (
        !isInside(workspaceRoot, path) ||
        /(^|\/)(node_modules|\.git|\.vibe)\//.test(draft.relative(path))
      )
        throw usageError(
          `${to} is outside the project's own files.`,
          'Move it back in, or use --deleted.',
        )
      moves.set(lastSeen(project, file), path)
    }
  }

  const destinations = [...new Set(files.map((file) => lastSeen(project, file)))].map(
    (path) => moves.get(path) ?? path,
  )
  const shared = destinations.find((path, at) => destinations.indexOf(path) !== at)
  if (shared)
    throw usageError(
      `${draft.relative(shared)} is another of the installed files.`,
      'Name the file that it became. If you joined the two, use --deleted.',
    )
  return moves
}
