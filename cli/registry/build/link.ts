import { isBuiltin } from 'node:module'
import { dirname, resolve } from 'node:path'
import { cliPackage } from '../../package-info.ts'
import type { Draft } from '../../project/draft.ts'
import { declaredRange, type Manifest } from '../../project/manifest.ts'
import { moduleKey, moduleName } from '../../project/paths.ts'
import { isSupportedPackage, rangeToInstall } from '../../supported-versions.ts'
import { rewriteImports } from '../../transform/imports.ts'
import { parseDependency } from '../dependencies.ts'
import { isFlat, type Complain, type Entry, type SourceFile } from './entries.ts'

export interface LinkContext {
  draft: Draft
  registry: string
  manifest?: Manifest
  /** The names of Vibe's own items, which any other registry may import. */
  builtIn: Set<string>
  complain: Complain
}

/** An entry's files as they are served, and what their imports need. */
export interface LinkedEntry {
  files: SourceFile[]
  dependencies: string[]
  devDependencies: string[]
  /** `@registry/name` for each item that is imported. */
  needs: string[]
}

interface Provider {
  entry: Entry
  file: SourceFile
}

const itemImport =
  /^[@~]\/(?:registry\/(?:[^/]+\/)?|components\/)?(vibe|ui|lib|composables|hooks)\/([^/]+)(.*)$/
/** Packages that every app has, and modules that its framework makes. */
const provided = /^(vue($|\/)|#|virtual:)/

/** Follows every import in a registry to the item or package that provides it. */
export class Linker {
  readonly #context: LinkContext
  readonly #byName: Map<string, Entry>
  readonly #byModule = new Map<string, Provider>()

  constructor(entries: Entry[], context: LinkContext) {
    this.#context = context
    this.#byName = new Map(entries.map((entry) => [entry.fields.name, entry]))
    for (const entry of entries) {
      for (const file of entry.files) this.#byModule.set(moduleKey(file.disk), { entry, file })
    }
  }

  /** The file of this registry that an aliased import means. */
  provider(specifier: string): Provider | undefined {
    const { draft, registry } = this.#context
    const byPath =
      /^[@~]\//.test(specifier) &&
      ['.', 'src']
        .map((base) => this.#at(resolve(draft.root, base, specifier.slice(2))))
        .find(Boolean)
    if (byPath) return byPath

    const [, area, name = '', rest = ''] = itemImport.exec(specifier) ?? []
    const entry = this.#byName.get(moduleName(name))
    const isVibes = area === 'vibe' || specifier.startsWith('@/registry/vibe/')
    if (!entry || (isVibes && registry !== 'vibe')) return undefined
    if (isFlat(entry.fields.type) === (area === 'ui' || area === 'vibe')) return undefined
    if (entry.folder) return this.#at(entry.folder + rest)
    const file = entry.files.find(({ path }) => moduleName(path).endsWith(moduleName(name + rest)))
    return file && { entry, file }
  }

  link(entry: Entry): LinkedEntry {
    const { registry, complain } = this.#context
    const needs = new Set<string>()
    const packages = new Set<string>()
    const { dependencies = [], devDependencies = [], registryDependencies = [] } = entry.fields
    const listedPackages = [...dependencies, ...devDependencies].map(
      (spec) => parseDependency(spec)?.name,
    )
    const listedItems = registryDependencies.map((ref) => ref.replace(/^.*\/|\.json$/g, ''))

    const linkImport = (specifier: string, file: SourceFile): string => {
      const isRelative = specifier.startsWith('.')
      const path = specifier.replace(/\?.*/, '')
      const sibling =
        isRelative &&
        entry.files.find(
          ({ disk }) => moduleKey(disk) === moduleKey(resolve(dirname(file.disk), path)),
        )
      if (sibling)
        return entry.folder && isFlat(entry.fields.type) && /index\.\w+$/.test(sibling.disk)
          ? `./${entry.fields.name}`
          : specifier

      const provider = isRelative
        ? this.#at(resolve(dirname(file.disk), path))
        : this.provider(specifier)
      if (provider) {
        if (provider.entry !== entry) needs.add(`@${registry}/${provider.entry.fields.name}`)
        return provider.entry.folder ? servedImport(registry, provider) : specifier
      }

      const [, area, name = '', rest = ''] = itemImport.exec(specifier) ?? []
      if (
        area &&
        (listedItems.includes(name) || `${area}/${name}` === 'lib/utils') &&
        area !== 'vibe'
      )
        return specifier
      if (area && area !== 'ui' && this.#context.builtIn.has(name)) {
        needs.add(`@vibe/${name}`)
        return `@/registry/vibe/${area === 'vibe' ? 'ui' : area}/${name}${rest}`
      }

      const packageName = /^(@\w[^/]*\/)?\w[^/]*/.exec(specifier)?.[0]
      if (
        provided.test(specifier) ||
        isBuiltin(specifier) ||
        (packageName && listedPackages.includes(packageName))
      )
        return specifier
      if (!packageName) complain(file.disk, `imports "${specifier}", which no item provides`)
      else if (this.#spec(packageName)) packages.add(packageName)
      else
        complain(
          file.disk,
          `imports "${specifier}", which is in neither package.json nor the entry's "dependencies"`,
        )
      return specifier
    }

    const files = entry.files.map((file) => ({
      ...file,
      content: rewriteImports(file.content, file.path, (specifier) => linkImport(specifier, file)),
    }))
    const names = [...packages].sort()
    return {
      files,
      needs: [...needs].sort(),
      dependencies: [...dependencies, ...names.flatMap((name) => this.#spec(name) ?? [])],
      devDependencies: [
        ...devDependencies,
        ...names.flatMap((name) => this.#spec(`@types/${name}`) ?? []),
      ],
    }
  }

  #at(path: string): Provider | undefined {
    return this.#byModule.get(moduleKey(path))
  }

  /** A version that the registry pins is the lowest that users get. Vibe's own tests go lower. */
  #spec(name: string): string | undefined {
    const { manifest } = this.#context
    const range = declaredRange(manifest, name)
    if (range === undefined) return undefined
    if (manifest?.name === cliPackage && isSupportedPackage(name))
      return `${name}@${rangeToInstall(name)}`
    return range.includes(':') ? name : `${name}@${range.replace(/^(?=\d+\.\d+\.\d+$)/, '^')}`
  }
}

function servedImport(registry: string, { entry, file }: Provider): string {
  if (!isFlat(entry.fields.type)) return `@/${moduleName(file.path)}`
  return `@/registry/${registry}/${entry.fields.type === 'registry:lib' ? 'lib' : 'composables'}/${moduleName(file.path)}`
}
