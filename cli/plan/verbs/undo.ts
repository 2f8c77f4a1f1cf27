import { realpathSync } from 'node:fs'
import { dirname } from 'node:path'
import { codeOf, messageOf, VibeError } from '../../errors.ts'
import { findAppRoot, type App } from '../../project/app.ts'
import type { FileChange } from '../../project/draft.ts'
import { haveSameBytes, readState, statsOf } from '../../project/file-state.ts'
import { readHistoryEntry, type FileState, type HistoryEntry } from '../../project/history-entry.ts'
import { commandsKept, daysKept, historyFiles } from '../../project/history.ts'
import { ancestors, isInside } from '../../project/paths.ts'
import { requireProject } from '../../project/project.ts'
import { recordIdAt } from '../../project/records.ts'
import { decodeText, plainFormat, type TextFile } from '../../project/text-file.ts'
import { noFindings, toPlan, type Plan, type Undoing } from '../plan.ts'
import { realTarget, refuseUnsafeChanges } from '../placing/safe-path.ts'

/** A recorded file that is not back in its earlier state. */
type Pending = HistoryEntry['files'][number] & { now: FileState }

/** The app that `cwd` is in, or a folder on the way there in which `vibe new` ran more lately. */
export function findUndoRoot(cwd: string): string {
  const app = findAppRoot(cwd)
  const here = realpathSync(cwd)
  const lastChange = (root: string): number => {
    const file = historyFiles(realTarget(root)).at(-1)
    return (file && statsOf(file)?.mtimeMs) || 0
  }
  const [latest] = ancestors(here)
    .filter((folder) => !app || isInside(app, folder))
    .filter((folder) => lastChange(folder) > 0)
    .sort((a, b) => lastChange(b) - lastChange(a))
  if (!latest) throw nothingToUndo(app ?? here)
  return latest
}

function nothingToUndo(root: string): VibeError {
  return new VibeError(
    'nothing-to-undo',
    `There is nothing to undo in ${root}.`,
    `Vibe remembers its last ${commandsKept} commands in a folder for ${daysKept} days, but not \`create\` or \`build\`. For anything else, use version control.`,
  )
}

/** Plans taking back the last command. `force` sets later edits aside, where they would stop it. */
export async function planUndo(app: App, force = false): Promise<Plan> {
  const { draft } = app
  const root = realTarget(draft.root)
  const entryFile = historyFiles(root).at(-1)
  if (!entryFile) throw nothingToUndo(draft.root)
  const entry = readHistoryEntry(entryFile, root)
  refuseStrayPaths(app, entry, entryFile)

  const pending = entry.files
    .map((file) => ({ ...file, now: readState(draft.absolute(file.path)) }))
    .filter(({ before, now }) => !haveSameBytes(before, now))
  const edited = pending.filter(({ after, now }) => !haveSameBytes(after, now))
  if (edited.length > 0 && !force) throw editedSince(entry, edited)

  const plan = toPlan(app, noFindings(), 'none', false)
  const copies = edited.flatMap((file) => copyAside(app, file, plan.notes))
  const files = [...copies, ...pending.map(restoration)]
  refuseUnsafeChanges({ ...plan, files: copies })
  plan.warnings.push(...(await brokenImports(app, files)))
  if (entry.installed && pending.length > 0) {
    plan.notes.push(
      `The installed packages are not taken back. Afterwards, \`${plan.packageManager} install\` brings them in line with package.json.`,
    )
  }
  const { command, time } = entry
  return { ...plan, files, undoes: { command, time, entryFile, ...foldersOf(app, entry) } }
}

/** The boundary is the project's own: nothing in the history has a say in it. */
function refuseStrayPaths({ draft, workspaceRoot }: App, entry: HistoryEntry, file: string): void {
  try {
    refuseUnsafeChanges({ root: draft.root, boundary: workspaceRoot, files: entry.files })
  } catch (error) {
    if (codeOf(error) !== 'unsafe-path') throw error
    throw new VibeError(
      'unsafe-path',
      messageOf(error),
      `If a link has taken a folder's place, put the folder back. Otherwise delete ${file} to reach the commands before this one.`,
    )
  }
}

function editedSince({ command }: HistoryEntry, edited: Pending[]): VibeError {
  const lines = edited.map(
    ({ path, after, now }) => `    ${now ? (after ? 'edited' : 'created') : 'deleted'}: ${path}`,
  )
  return new VibeError(
    'edited-since',
    [`Undoing \`${command}\` would lose what was changed after it:`, ...lines].join('\n'),
    'Nothing was changed. Revert that first, or use `vibe undo --force`, which keeps a copy of each edited file beside it.',
  )
}

function textOf(state: FileState): TextFile | undefined {
  return state ? decodeText(Buffer.from(state.content, state.encoding)) : undefined
}

function restoration({ path, before, after, now }: Pending): FileChange {
  const earlier = textOf(before)
  // A `chmod` since the command is the user's, and stays.
  const hasNewMode = now && after?.mode !== undefined && now.mode !== after.mode
  return {
    path,
    action: !before ? 'delete' : now ? 'update' : 'create',
    before: textOf(now)?.text,
    after: earlier?.text,
    format: earlier?.format ?? plainFormat,
    mode: hasNewMode ? now.mode : before?.mode,
  }
}

/** Keeps an edited file under a name that no tool takes for source. A record is not the user's text. */
function copyAside({ draft }: App, { path, now }: Pending, notes: string[]): FileChange[] {
  if (!now || recordIdAt(path)) return []
  // `.env.local` is kept out of git by the end of its name.
  const named = (suffix: string): string => path.replace(/(\.local)?$/, `.${suffix}$1`)
  let copy = named('mine')
  for (let number = 2; statsOf(draft.absolute(copy)); number++) copy = named(`mine${number}`)
  notes.push(`Your later version of ${path} is kept as ${copy}.`)
  return [restoration({ path: copy, before: now, after: null, now: null })]
}

/** Only folders above the entry's files count, and only those inside the project. */
function foldersOf(
  { draft, workspaceRoot }: App,
  { files, folders }: HistoryEntry,
): Pick<Undoing, 'madeFolders' | 'lostFolders'> {
  const above = (some: typeof files): Set<string> =>
    new Set(some.flatMap(({ path }) => ancestors(dirname(draft.absolute(path)))))
  const [aboveAny, aboveRestored] = [above(files), above(files.filter(({ before }) => before))]
  const known = folders
    .map(({ path, mode }) => ({ path: draft.absolute(path), mode }))
    .filter(({ path }) => aboveAny.has(path))
    .filter(({ path }) => isInside(realTarget(workspaceRoot), dirname(realTarget(path))))
    .sort((a, b) => b.path.length - a.path.length)
  return {
    madeFolders: known.filter(({ mode }) => mode === null).map(({ path }) => path),
    lostFolders: known.flatMap(({ path, mode }) =>
      mode !== null && aboveRestored.has(path) && !statsOf(path) ? { path, mode } : [],
    ),
  }
}

/** A warning for each of the app's files that imports one which is about to go. */
async function brokenImports(app: App, changes: FileChange[]): Promise<string[]> {
  const { draft } = app
  const changed = new Set(changes.map(({ path }) => draft.absolute(path)))
  const leaving = changes.flatMap(({ path, action }) =>
    action === 'delete' && !recordIdAt(path) ? draft.absolute(path) : [],
  )
  if (leaving.length === 0) return []
  try {
    const project = await requireProject(app)
    const { usageFinder } = await import('../usage/finder.ts')
    const { files, usesIn } = usageFinder(project, leaving)
    return files.flatMap((file) => {
      const [use] = changed.has(file) ? [] : usesIn(file)
      if (!use || use.kind === 'doubt') return []
      return `${draft.relative(file)} uses ${draft.relative(use.path)}, which this removes.`
    })
  } catch (error) {
    // An app whose set-up cannot be read is all the more in need of an undo.
    if (error instanceof VibeError) return []
    throw error
  }
}
