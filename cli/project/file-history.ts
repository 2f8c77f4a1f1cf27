import { existsSync } from 'node:fs'
import { join, posix } from 'node:path'
import { messageOf } from '../errors.ts'
import { Repository, type Change } from './git-objects.ts'
import { ancestors, relativePath } from './paths.ts'

const extensions = ['vue', 'ts', 'js', 'tsx', 'jsx', 'css']

/** A file as one commit left it. */
export interface Version extends Pick<Change, 'commit' | 'time' | 'isCutOff'> {
  text: string
  /** Set when the commit put a file here, which may be another one than the versions before. */
  mayBeAnother: boolean
}

/** The past of an app's files, followed through renames. Paths are absolute. */
export class FileHistory {
  readonly repository?: Repository
  /** What git said, if there is a repository and it could not be read. */
  readonly problem?: string
  readonly #changes: Change[] = []
  /** The places in `#changes` of each path's changes. */
  readonly #byPath = new Map<string, number[]>()
  readonly #byName = new Map<string, number[]>()

  constructor(root: string) {
    if (!ancestors(root).some((folder) => existsSync(join(folder, '.git')))) return
    try {
      this.repository = new Repository(root)
      this.#changes = readLog(this.repository)
    } catch (error) {
      this.problem = messageOf(error)
    }
    const note = (index: Map<string, number[]>, key: string, at: number): void =>
      void (index.get(key)?.push(at) ?? index.set(key, [at]))
    this.#changes.forEach(({ path }, at) => {
      note(this.#byPath, path, at)
      note(this.#byName, posix.parse(path).name, at)
    })
  }

  /** Every path that was ever committed. */
  paths(): string[] {
    return [...this.#byPath.keys()].map((path) => this.#absolute(path))
  }

  /** The paths that a file has had, newest first. */
  pathsOf(file: string): string[] {
    return [...new Set(this.#lineage(file).map(({ path }) => this.#absolute(path)))]
  }

  /** The committed versions of each file, oldest first. */
  versionsOf(files: string[]): Map<string, Version[]> {
    const lineages = files.map((file) => this.#lineage(file).reverse())
    const texts = this.#read(lineages.flat().map(({ blob }) => blob))
    const versions = lineages.map((lineage) =>
      lineage.flatMap(({ commit, time, isCutOff, kind, blob }, at): Version[] => {
        const text = texts.get(blob)
        if (text === undefined) return []
        const isAfterGap = at > 0 && !texts.has(lineage[0]!.blob)
        const mayBeAnother = kind !== 'changed'
        return [{ commit, time, text, mayBeAnother, isCutOff: isCutOff || isAfterGap }]
      }),
    )
    return new Map(files.map((file, at) => [file, versions[at]!]))
  }

  /** A partial clone lacks old blobs, which is as if they had never been committed. */
  #read(blobs: string[]): Map<string, string> {
    try {
      return this.repository?.read(blobs) ?? new Map()
    } catch {
      return new Map()
    }
  }

  #absolute(path: string): string {
    return join(this.repository?.top ?? '', path)
  }

  #lineage(file: string): Change[] {
    const lineage: Change[] = []
    let path = relativePath(this.repository?.top ?? '', file)
    let after = -1

    for (;;) {
      const at = this.#byPath.get(path)?.find((each) => each > after)
      const change = this.#changes[at ?? -1]
      if (at === undefined || !change) return lineage
      after = at
      if (change.kind === 'deleted') continue
      lineage.push(change)
      if (change.from) path = change.from
      else if (change.kind === 'added') path = this.#origin(change, at) ?? path
    }
  }

  /** Where a new file came from, in moves that git does not see: reformatted, or copied first. */
  #origin({ path, commit, blob }: Change, at: number): string | undefined {
    const folderOf = (file: string): string => posix.basename(posix.dirname(file)).toLowerCase()
    const source = this.#byName.get(posix.parse(path).name)?.find((each) => {
      const other = this.#changes[each]!
      if (other.path === path || folderOf(other.path) !== folderOf(path)) return false
      return other.commit === commit ? other.kind === 'deleted' : each > at && other.blob === blob
    })
    return this.#changes[source ?? -1]?.path
  }
}

function readLog(repository: Repository): Change[] {
  try {
    return repository.log(extensions, ['--find-renames', '-l2000'])
  } catch {
    // Finding renames reads blobs, which a partial clone lacks.
    return repository.log(extensions, ['--no-renames'])
  }
}
