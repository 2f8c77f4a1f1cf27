import { posix } from 'node:path'
import { moduleKey, moduleName } from '../../project/paths.ts'
import type { Entry, SourceFile } from './entries.ts'
import type { ImportPaths } from './import-paths.ts'
import { isFlat } from './item-folders.ts'

export interface Provider {
  entry: Entry
  file: SourceFile
}

/** An import in one of the usual forms, which names an item and not a place on disk. */
export interface ItemImport {
  area: string
  /** The item's name, and after it any path to one of its files. */
  path: string
}

const itemImport =
  /^[@~]\/(?:registry\/(?:[^/]+\/)?|components\/)?(vibe|ui|lib|composables|hooks)\/(.+)$/

export function parseItemImport(specifier: string): ItemImport | undefined {
  const [, area, path] = itemImport.exec(specifier) ?? []
  return area && path ? { area, path } : undefined
}

/** Each way to read a path as an item's name and the rest, the longest name first. */
export function splits(path: string): [name: string, rest: string][] {
  const parts = path.split('/')
  return parts
    .map((_, index) => parts.slice(0, parts.length - index).join('/'))
    .map((name) => [name, path.slice(name.length)])
}

/** Whether an entry's `registryDependencies` have an item of this name, from whichever registry. */
export function listsItem({ fields }: Entry, name: string): boolean {
  return (fields.registryDependencies ?? []).some((ref) =>
    `/${ref.replace(/[?#].*/, '').replace(/\.json$/, '')}`.endsWith(`/${name}`),
  )
}

/** Finds the item that has a file. */
export class Providers {
  readonly #namespace: string
  readonly #paths: ImportPaths
  readonly #byName: Map<string, Entry>
  readonly #byModule = new Map<string, Provider[]>()

  constructor(entries: Entry[], namespace: string, paths: ImportPaths) {
    this.#namespace = namespace
    this.#paths = paths
    this.#byName = new Map(entries.map((entry) => [entry.fields.name, entry]))
    for (const entry of entries) {
      for (const file of entry.files) {
        const key = moduleKey(file.disk)
        this.#byModule.set(key, [...(this.#byModule.get(key) ?? []), { entry, file }])
      }
    }
  }

  hasItem(name: string): boolean {
    return this.#byName.has(name)
  }

  /** Several items may list one file. The one that adds least to `importer` is chosen. */
  at(path: string, importer?: Entry): Provider | undefined {
    const key = moduleKey(path)
    const all = this.#byModule.get(key) ?? this.#byModule.get(`${key}.d`) ?? []
    return (
      all.find(({ entry }) => entry === importer) ??
      all.find(({ entry }) => importer && listsItem(importer, entry.fields.name)) ??
      all.toSorted((a, b) => a.entry.files.length - b.entry.files.length)[0]
    )
  }

  /** The file of this registry that an aliased import means. */
  of(specifier: string, importer?: Entry): Provider | undefined {
    for (const path of this.#paths.candidates(specifier)) {
      const provider = this.at(path, importer)
      if (provider) return provider
    }
    return this.#named(specifier) ?? this.#named(this.#paths.standard(specifier))
  }

  #named(specifier: string): Provider | undefined {
    const { area, path = '' } = parseItemImport(specifier) ?? {}
    const isVibes = area === 'vibe' || specifier.startsWith('@/registry/vibe/')
    if (!area || (isVibes && this.#namespace !== 'vibe')) return undefined

    for (const [name, rest] of splits(path)) {
      const entry = this.#byName.get(moduleName(name))
      if (!entry || isFlat(entry.fields.type) === (area === 'ui' || area === 'vibe')) continue
      if (entry.folder) return this.at(entry.folder + rest, entry)
      const wanted = moduleName(posix.basename(name) + rest)
      const file = entry.files.find((each) => moduleName(each.path).endsWith(wanted))
      return file && { entry, file }
    }
    return undefined
  }
}
