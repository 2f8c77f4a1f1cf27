import { existsSync, watch, type FSWatcher } from 'node:fs'
import { dirname, join } from 'node:path'
import { codeOf } from '../../errors.ts'
import { Draft } from '../../project/draft.ts'
import { ancestors, isInside } from '../../project/paths.ts'

/** Waits for the first change to a registry's source. */
export class SourceWatcher {
  /** Settles at the first change, after which nothing is watched. */
  readonly changed: Promise<void>
  readonly #output: string
  readonly #watchers = new Map<string, FSWatcher>()
  #settle: (() => void) | undefined

  constructor(folder: string, output: string) {
    this.#output = output
    this.changed = new Promise((resolve) => (this.#settle = resolve))
    // A watcher per folder: Node's recursive one would take in all of node_modules on Linux.
    this.#watch(folder)
    for (const file of new Draft(folder).walk()) this.add(file)
  }

  /** Takes in a file that may be anywhere, or may not be there yet. */
  add(file: string): void {
    if (!this.#isSource(file) || this.#watchers.has(dirname(file))) return
    const nearest = ancestors(dirname(file)).find((folder) => existsSync(folder))
    if (nearest) this.#watch(nearest)
  }

  #isSource(path: string): boolean {
    return !isInside(this.#output, path) && !isInside(path, this.#output)
  }

  #watch(folder: string): void {
    if (!this.#settle || this.#watchers.has(folder)) return
    try {
      const watcher = watch(folder, (_event, name) => {
        if (this.#isSource(join(folder, name ?? '?'))) this.#finish()
      })
      this.#watchers.set(
        folder,
        watcher.on('error', () => this.#finish()),
      )
    } catch (error) {
      // The folder has just gone, which is a change.
      if (codeOf(error) !== 'ENOENT') throw error
      this.#finish()
    }
  }

  #finish(): void {
    this.#watchers.forEach((watcher) => watcher.close())
    this.#settle?.()
    this.#settle = undefined
  }
}
