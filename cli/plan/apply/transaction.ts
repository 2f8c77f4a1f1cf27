import fs from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { codeOf, VibeError } from '../../errors.ts'
import { readBytes, type FileChange } from '../../project/draft.ts'
import { ancestors, isInside } from '../../project/paths.ts'
import { decodeText, encodeText } from '../../project/text-file.ts'
import type { Plan } from '../plan.ts'
import { realTarget, refuseUnsafeChanges } from '../placing/safe-path.ts'
import { removeEmptyFolders, runFolder } from './lock.ts'

/** What a run was about to do. It is written once every new file is staged in full. */
export interface Journal extends Pick<Plan, 'packages' | 'install'> {
  files: { path: string; action: string }[]
  /** Set for an undo, which knows for itself which of the emptied folders are to go. */
  keepsFolders?: boolean
}

function move(from: string, to: string): void {
  try {
    fs.renameSync(from, to)
  } catch (error) {
    if (codeOf(error) !== 'EXDEV') throw error
    fs.copyFileSync(from, `${to}.vibe-tmp`)
    fs.renameSync(`${to}.vibe-tmp`, to)
    fs.rmSync(from)
  }
}

/**
 * Changes files so that each is always whole. New text and the old files are staged first; after
 * that, going forward and going back are both renames, which need no free space.
 */
export class Transaction {
  readonly #root: string
  readonly #stage: string
  readonly #undo: (() => void)[] = []
  #journal: Journal = { files: [], packages: [], install: 'none' }
  #saved = 0

  constructor(root: string) {
    this.#root = root
    this.#stage = join(root, runFolder, 'stage')
  }

  /** Finishes the renames of a run that was killed, and tells what that run had planned. */
  recover(boundary: () => string): Journal | undefined {
    const text = readBytes(this.#staged('journal'))?.toString()
    const journal = text ? (JSON.parse(text) as Journal) : undefined
    if (journal)
      refuseUnsafeChanges({ root: this.#root, boundary: boundary(), files: journal.files })

    this.#journal = journal ?? this.#journal
    journal?.files.forEach(({ path, action }, index) => {
      const isPending = action === 'delete' || fs.existsSync(this.#staged(`${index}.new`))
      const [now, then] = [
        readBytes(resolve(this.#root, path)),
        readBytes(this.#staged(`${index}.old`)),
      ]
      const isUntouched = now && then ? now.equals(then) : now === then
      if (isPending && (isUntouched || (action === 'delete' && !now)))
        this.#carryOut(path, action, index)
    })
    this.#undo.length = 0
    return journal
  }

  write(plan: Plan): void {
    // The old journal goes first, so that it never describes a half-cleared stage.
    this.finish()
    fs.mkdirSync(this.#stage)
    fs.writeFileSync(this.#staged('.gitignore'), '*\n')
    const { packages, install, undoes } = plan
    this.#journal = { files: [], packages, install, keepsFolders: undoes && true }
    this.amend(plan.files)
  }

  /** Makes more changes after `write`, which stand or fall with the first. */
  amend(changes: FileChange[]): void {
    const { files } = this.#journal
    const first = files.length
    for (const { path, action, before, after, format, mode } of changes) {
      const index = files.push({ path, action }) - 1
      const file = resolve(this.#root, path)
      const bytes = readBytes(file)
      if ((bytes && decodeText(bytes).text) !== before) {
        throw new VibeError(
          'changed',
          `${path} changed while Vibe was working.`,
          'Run the command again.',
        )
      }
      if (bytes) fs.copyFileSync(file, this.#staged(`${index}.old`))
      if (after === undefined) continue
      fs.writeFileSync(this.#staged(`${index}.new`), encodeText({ text: after, format }))
      const permissions = mode ?? (bytes && fs.statSync(file).mode)
      if (permissions !== undefined) fs.chmodSync(this.#staged(`${index}.new`), permissions)
    }

    fs.writeFileSync(this.#staged('journal.new'), JSON.stringify(this.#journal))
    fs.renameSync(this.#staged('journal.new'), this.#staged('journal'))

    changes.forEach(({ path, action }, index) => this.#carryOut(path, action, first + index))
  }

  /** Has a path put back as it is now, if the transaction is rolled back. For an installer's files. */
  guard(path: string): void {
    const stats = fs.statSync(path, { throwIfNoEntry: false })
    if (!stats) this.#undo.push(() => fs.rmSync(path, { recursive: true, force: true }))
    if (!stats?.isFile()) return
    const copy = this.#staged(`${this.#saved++}.guarded`)
    const target = realTarget(path)
    fs.copyFileSync(path, copy)
    this.#undo.push(() => move(copy, target))
  }

  rollBack(): void {
    fs.rmSync(this.#staged('journal'), { force: true })
    for (const undo of this.#undo.splice(0).reverse()) undo()
    this.finish()
  }

  finish(): void {
    if (!fs.existsSync(this.#stage)) return
    // The journal goes first. The folder is flat, and `rmSync` is slow to load.
    const names = fs
      .readdirSync(this.#stage)
      .sort((a, b) => +(b === 'journal') - +(a === 'journal'))
    for (const name of names) fs.unlinkSync(this.#staged(name))
    fs.rmdirSync(this.#stage)
  }

  #staged(name: string): string {
    return join(this.#stage, name)
  }

  #carryOut(path: string, action: string, index: number): void {
    const file = realTarget(resolve(this.#root, path))
    const folder = dirname(file)

    if (action === 'delete') {
      if (fs.existsSync(file)) fs.unlinkSync(file)
      // In another package of the workspace, its package.json is what ends the climb.
      const top = ancestors(folder).findLast((each) => !isInside(each, this.#root))
      if (top && !this.#journal.keepsFolders) removeEmptyFolders(folder, top)
    } else if (!fs.existsSync(folder)) {
      const top = ancestors(folder).findLast((each) => !fs.existsSync(each)) ?? folder
      this.#undo.push(() => removeEmptyFolders(folder, top))
      fs.mkdirSync(folder, { recursive: true })
    }
    if (action !== 'delete') move(this.#staged(`${index}.new`), file)

    this.#undo.push(() => {
      if (action === 'create') return fs.rmSync(file, { force: true })
      fs.mkdirSync(folder, { recursive: true })
      move(this.#staged(`${index}.old`), file)
    })
  }
}
