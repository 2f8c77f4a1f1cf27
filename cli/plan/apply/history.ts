import fs from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { messageOf } from '../../errors.ts'
import {
  checksumOf,
  haveSameBytes,
  permissionsOf,
  readState,
  stateOf,
  statsOf,
} from '../../project/file-state.ts'
import type { HistoryEntry } from '../../project/history-entry.ts'
import {
  commandsKept,
  daysKept,
  historyFiles,
  historyFolder,
  historyVersion,
  isHistoryFolder,
} from '../../project/history.ts'
import { relativePath } from '../../project/paths.ts'
import { encodeText } from '../../project/text-file.ts'
import type { Plan } from '../plan.ts'
import { realTarget } from '../placing/safe-path.ts'

type RecordedFile = HistoryEntry['files'][number]

/**
 * Notes what a command changes, for `vibe undo`. The entry is saved before the first write, so
 * that a run which is killed cannot take the user's text with it. No method throws: a command
 * does not fail for want of a history.
 */
export class Recording {
  readonly #plan: Plan
  readonly #project: string
  readonly #command: string
  readonly #files = new Map<string, RecordedFile>()
  /** The files that tools change. A change to any other, while they run, is the user's. */
  readonly #watched = new Set<RecordedFile>()
  readonly #folders = new Map<string, number | null>()
  #installed = false
  #saved?: string
  /** Why the command cannot be undone, if it cannot. */
  #failure?: string

  constructor(plan: Plan, command: string) {
    this.#plan = plan
    this.#project = realTarget(plan.root)
    this.#command = command
  }

  begin(): void {
    this.#attempt(() => {
      for (const { path, after, format } of this.#plan.files) {
        const file = this.#note(path)
        file.after =
          after === undefined
            ? null
            : stateOf(encodeText({ text: after, format }), file.before?.mode)
      }
      this.#save()
    })
  }

  /** Takes in a file that the package manager or a formatter may be about to change. */
  watch(path: string): void {
    this.#attempt(() => this.#watched.add(this.#note(path)))
  }

  /** Brings the entry up to date with what the package manager and the formatters left. */
  amend(installed: boolean): void {
    this.#attempt(() => {
      this.#installed = installed
      for (const file of this.#watched) file.after = readState(resolve(this.#plan.root, file.path))
      this.#save()
    })
  }

  /** Follows a command that succeeded. `overwritten` are the files that lost text of the user's. */
  end(overwritten: string[]): void {
    const { notes, warnings } = this.#plan
    const files = overwritten.length > 3 ? `${overwritten.length} files` : overwritten.join(', ')
    if (files && this.#failure) {
      warnings.push(
        `Discarded your version of ${files}, and \`vibe undo\` cannot bring it back. The history could not be written: ${this.#failure}. Set VIBE_STATE_DIR to a folder that you can write in.`,
      )
    } else if (files)
      notes.push(`Discarded your version of ${files}. \`vibe undo\` brings it back.`)

    if (!this.#saved) return
    quietly(() => {
      for (const file of historyFiles(this.#project).slice(0, -commandsKept)) fs.unlinkSync(file)
      pruneProjects(dirname(historyFolder(this.#project)))
    })
  }

  discard(): void {
    const file = this.#saved
    if (file)
      quietly(() => [file, `${file}.new`].forEach((each) => fs.rmSync(each, { force: true })))
  }

  #attempt(step: () => void): void {
    if (this.#failure) return
    try {
      step()
    } catch (error) {
      this.#failure = messageOf(error).replace(/\.$/, '')
      this.discard()
    }
  }

  #note(given: string): RecordedFile {
    const { root, boundary } = this.#plan
    const absolute = resolve(root, given)
    const known = this.#files.get(absolute)
    if (known) return known

    let folder = dirname(absolute)
    for (; folder !== boundary && !this.#folders.has(folder); folder = dirname(folder)) {
      const stats = statsOf(folder)
      this.#folders.set(folder, stats ? permissionsOf(stats) : null)
    }
    const before = readState(absolute)
    const file = { path: relativePath(root, absolute), before, after: before }
    this.#files.set(absolute, file)
    return file
  }

  #save(): void {
    const { root } = this.#plan
    const files = [...this.#files.values()].filter(
      ({ before, after }) => !haveSameBytes(before, after),
    )
    if (files.length === 0) return this.discard()

    const entry: HistoryEntry = {
      version: historyVersion,
      root: this.#project,
      command: this.#command,
      time: new Date().toISOString(),
      installed: this.#installed,
      files,
      checksum: checksumOf(files),
      folders: [...this.#folders].map(([folder, mode]) => ({
        path: relativePath(root, folder) || '.',
        mode,
      })),
    }
    const file = (this.#saved ??= nextFile(this.#project))
    fs.writeFileSync(`${file}.new`, JSON.stringify(entry), { mode: 0o600 })
    fs.renameSync(`${file}.new`, file)
  }
}

function nextFile(root: string): string {
  const folder = historyFolder(root)
  const made = fs.mkdirSync(folder, { recursive: true, mode: 0o700 })
  // A home folder may itself be a repository.
  if (made && made !== folder)
    fs.writeFileSync(join(dirname(folder), '.gitignore'), '*\n', { mode: 0o600 })
  const last = basename(historyFiles(root).at(-1) ?? '0')
  return join(folder, `${Number.parseInt(last) + 1}.json`)
}

function pruneProjects(folder: string): void {
  const oldest = Date.now() - daysKept * 24 * 60 * 60_000
  for (const name of fs.readdirSync(folder).filter(isHistoryFolder)) {
    const project = join(folder, name)
    if (fs.lstatSync(project).mtimeMs < oldest) fs.rmSync(project, { recursive: true, force: true })
  }
}

/** For a new app, which has nothing to do with one that was once at the same path. */
export function forgetHistory(root: string): void {
  quietly(() => fs.rmSync(historyFolder(root), { recursive: true, force: true }))
}

function quietly(tidy: () => void): void {
  try {
    tidy()
  } catch {
    // What is left is harmless, since `undo` holds every entry against the files on disk.
  }
}
