import { readdirSync, readFileSync, statSync, type Dirent } from 'node:fs'
import { join, resolve, sep } from 'node:path'
import { codeOf, messageOf, VibeError } from '../errors.ts'
import { parseJson } from '../validate.ts'
import { isResolved, relativePath } from './paths.ts'
import { decodeText, plainFormat, type TextFile, type TextFormat } from './text-file.ts'

export interface FileChange {
  /** Relative to the project. */
  path: string
  action: 'create' | 'update' | 'delete'
  /** The text that the change was worked out from. */
  before?: string
  after?: string
  format: TextFormat
  /** The permissions to give it. Without this, a file keeps those that it has. */
  mode?: number
}

const notSource = /^(\..*|node_modules|dist|build|coverage|vendor|public|storage)$/

/**
 * The project as it will be: the disk, with planned changes laid over it. Nothing here writes.
 * Paths are absolute, or relative to `root`.
 */
export class Draft {
  readonly root: string
  readonly #disk = new Map<string, TextFile | undefined>()
  readonly #planned = new Map<string, string | undefined>()
  readonly #inherited = new Map<string, TextFormat>()

  constructor(root: string) {
    this.root = root
  }

  absolute(path: string): string {
    const joined = path.startsWith('/') ? path : `${this.root}/${path}`
    return isResolved(joined) ? joined : resolve(this.root, path)
  }

  relative(path: string): string {
    return relativePath(this.root, this.absolute(path))
  }

  read(path: string): string | undefined {
    const file = this.absolute(path)
    return this.#planned.has(file) ? this.#planned.get(file) : this.#saved(file)?.text
  }

  readJson(path: string): unknown {
    const text = this.read(path)
    if (text === undefined) return undefined
    return parseJson(text, this.relative(path), 'Mend the file, then run the command again.')
  }

  formatOf(path: string): TextFormat {
    const file = this.absolute(path)
    return this.#inherited.get(file) ?? this.#saved(file)?.format ?? plainFormat
  }

  exists(path: string): boolean {
    const file = this.absolute(path)
    if (this.#planned.has(file)) return this.#planned.get(file) !== undefined
    try {
      return statSync(file, { throwIfNoEntry: false })?.isFile() ?? false
    } catch {
      return false
    }
  }

  /** The first of these paths that is a file. */
  find(paths: string[]): string | undefined {
    return paths.map((path) => this.absolute(path)).find((path) => this.exists(path))
  }

  /** The names in a folder on disk, sorted. */
  list(folder: string): string[] {
    return entriesOf(this.absolute(folder)).map((entry) => entry.name)
  }

  /** Whether a folder is on disk, or a planned file will make it. */
  isFolder(path: string): boolean {
    const folder = this.absolute(path)
    try {
      if (statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return true
    } catch {
      return false
    }
    return [...this.#planned.keys()].some(
      (file) => file.startsWith(folder + sep) && this.exists(file),
    )
  }

  /** The folders on disk down to `depth` below one, without build output and dependencies. */
  folders(folder: string, depth: number): string[] {
    const top = this.absolute(folder)
    const children = entriesOf(top)
      .filter((entry) => entry.isDirectory() && !notSource.test(entry.name))
      .map((entry) => join(top, entry.name))
    return depth > 1
      ? children.flatMap((child) => [child, ...this.folders(child, depth - 1)])
      : children
  }

  /** Every file below a folder, shallowest first, without build output and dependencies. */
  walk(folder = '.'): string[] {
    const top = this.absolute(folder)
    const files = new Set([...this.#planned.keys()].filter((path) => path.startsWith(top + sep)))
    const folders = [top]
    for (const current of folders) {
      for (const entry of entriesOf(current)) {
        const path = join(current, entry.name)
        const isSkipped = notSource.test(entry.name) && (current === top || entry.name[0] === '.')
        if (!entry.isDirectory()) files.add(path)
        else if (!isSkipped && entry.name !== 'node_modules') folders.push(path)
      }
    }
    const depth = (path: string): number => path.split(sep).length
    return [...files].filter((path) => this.exists(path)).sort((a, b) => depth(a) - depth(b))
  }

  /** The paths below a folder that are to be written or deleted. */
  plannedBelow(folder: string): string[] {
    const top = this.absolute(folder) + sep
    return [...this.#planned.keys()].filter((path) => path.startsWith(top))
  }

  /** `format` is for a text that comes from another file. */
  write(path: string, text: string, format?: TextFormat): void {
    if (format) this.#inherited.set(this.absolute(path), format)
    this.#planned.set(this.absolute(path), text)
  }

  delete(path: string): void {
    this.#planned.set(this.absolute(path), undefined)
  }

  changes(): FileChange[] {
    return [...this.#planned].flatMap(([file, after]) => {
      const before = this.#saved(file)?.text
      if (before === after) return []
      const action = before === undefined ? 'create' : after === undefined ? 'delete' : 'update'
      return [{ path: this.relative(file), action, before, after, format: this.formatOf(file) }]
    })
  }

  #saved(file: string): TextFile | undefined {
    if (!this.#disk.has(file)) {
      const bytes = readBytes(file)
      this.#disk.set(file, bytes && decodeText(bytes))
    }
    return this.#disk.get(file)
  }
}

/** A path below a folder, in the letter case of the folders that are there already. */
export function spelledAsOnDisk(folder: string, path: string): string {
  return path.split('/').reduce((parent, name) => {
    const alike = entriesOf(parent)
      .filter((entry) => entry.isDirectory() && entry.name.toLowerCase() === name.toLowerCase())
      .map((entry) => entry.name)
    return join(parent, alike.includes(name) ? name : (alike[0] ?? name))
  }, folder)
}

/** A file's bytes, or nothing if there is no such file. */
export function readBytes(file: string): Buffer | undefined {
  try {
    return statSync(file, { throwIfNoEntry: false }) && readFileSync(file)
  } catch (error) {
    if (codeOf(error) === 'ENOTDIR') return undefined
    throw new VibeError(
      'unreadable',
      `Could not read ${file}: ${messageOf(error)}.`,
      'Make sure that it is a file and that you may read it.',
    )
  }
}

/** What is in a folder on disk, sorted. One that cannot be read is empty. */
export function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1))
  } catch {
    return []
  }
}
