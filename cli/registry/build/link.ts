import { isBuiltin } from 'node:module'
import { dirname, posix, resolve } from 'node:path'
import { cliPackage } from '../../package-info.ts'
import { rangeOf, type App } from '../../project/app.ts'
import { findModule } from '../../project/config-files.ts'
import { moduleName } from '../../project/paths.ts'
import { readRecord } from '../../project/records.ts'
import { isSupportedPackage, rangeToInstall } from '../../supported-versions.ts'
import { rewriteImports } from '../../transform/imports.ts'
import { parseDependency } from '../dependencies.ts'
import type { Entry, SourceFile } from './entries.ts'
import type { ImportPaths } from './import-paths.ts'
import { folderOfType, isFlat } from './item-folders.ts'
import { listsItem, parseItemImport, splits, type Provider, type Providers } from './providers.ts'

export interface LinkContext {
  /** The package that the registry is in. */
  app: App
  namespace: string
  providers: Providers
  paths: ImportPaths
  /** The names of Vibe's own items, which any other registry may import. */
  builtIn: Set<string>
}

/** An entry's files as they are served, and what their imports need. */
export interface LinkedEntry {
  files: SourceFile[]
  dependencies: string[]
  devDependencies: string[]
  /** `@registry/name` for each item that is imported. */
  needs: string[]
}

/** What one import comes to. */
interface Link {
  /** The import as it is served, if that differs. */
  served?: string
  item?: string
  package?: string
  /** Why it would not work in a user's app. */
  flaw?: string
}

/** Packages that every app has, and modules that its framework makes. */
const provided = /^(vue($|\/)|#|virtual:)/
/** The imports that every client turns into the user's own aliases. */
const portable = /^[@~]\/(registry\/([^/]+\/)?)?(components|ui|lib|composables|hooks)\//

/** Follows every import of an entry to the item or package that provides it. */
export function linkEntry(entry: Entry, context: LinkContext): LinkedEntry {
  const { dependencies = [], devDependencies = [] } = entry.fields
  // shadcn's format lets listed files lean on what the app already has.
  const report = entry.folder ? entry.report.fault : entry.report.warn
  const needs = new Set<string>()
  const packages = new Set<string>()

  const files = entry.files.map((file) => ({
    ...file,
    content: rewriteImports(file.content, file.path, (specifier) => {
      const path = specifier.replace(/\?.*/, '')
      const link = linkImport(path, entry, file, context)
      if (link.item) needs.add(link.item)
      if (link.package) packages.add(link.package)
      if (link.flaw) report(file.disk, `imports "${specifier}", ${link.flaw}`)
      return (link.served ?? path) + specifier.slice(path.length)
    }),
  }))

  const names = [...packages].sort()
  const specs = (each: string[]): string[] =>
    each.flatMap((name) => specOf(context.app, name) ?? [])
  return {
    files,
    needs: [...needs].sort(),
    dependencies: [...dependencies, ...specs(names)],
    devDependencies: [...devDependencies, ...specs(names.map((name) => `@types/${name}`))],
  }
}

function linkImport(specifier: string, entry: Entry, file: SourceFile, context: LinkContext): Link {
  const { app, providers, paths } = context
  const packageName = /^(@\w[^/]*\/)?\w[^/]*/.exec(specifier)?.[0]
  const { dependencies = [], devDependencies = [] } = entry.fields
  const isListed = (spec: string): boolean => parseDependency(spec)?.name === packageName
  if (packageName && [...dependencies, ...devDependencies].some(isListed)) return {}

  const isRelative = specifier.startsWith('.')
  const near = resolve(dirname(file.disk), specifier)
  const provider = isRelative ? providers.at(near, entry) : providers.of(specifier, entry)
  if (provider) return linkToItem(specifier, entry, provider, context.namespace)

  const onDisk = (isRelative ? [near] : paths.candidates(specifier))
    .map((path) => findModule(app.draft, path))
    .find(Boolean)
  const outside = linkToOtherRegistry(specifier, entry, !!onDisk, context)
  if (outside) return outside

  if (isBuiltin(specifier) || (provided.test(specifier) && !(onDisk && isAlias(specifier, onDisk))))
    return {}
  if (packageName && specOf(app, packageName)) return { package: packageName }
  if (packageName && !onDisk)
    return { flaw: `which is in neither package.json nor the entry's "dependencies"` }

  if (entry.folder) return { flaw: 'which no item provides' }
  const standard = portable.test(specifier) ? specifier : paths.standard(specifier)
  const names = splits(parseItemImport(standard)?.path ?? '').map(([name]) => name)
  const mayBeElsewhere = portable.test(standard) && !names.some((name) => providers.hasItem(name))
  const waysOut = [
    onDisk ? `list ${app.draft.relative(onDisk)} in an entry's "files"` : [],
    mayBeElsewhere ? 'name its item in "registryDependencies"' : [],
  ].flat()
  const wayOut = waysOut.join(', or ') || 'mend the import, or add the file to an entry'
  return { flaw: `which no item provides; ${wayOut}`, served: standard }
}

/** `#` also starts a package's own `imports`, which no user's app will have. */
function isAlias(specifier: string, file: string): boolean {
  return specifier.startsWith('#') && !/[\\/](node_modules|\.nuxt)[\\/]/.test(file)
}

function linkToItem(specifier: string, entry: Entry, provider: Provider, namespace: string): Link {
  const { name, type } = provider.entry.fields
  const isOwn = provider.entry === entry
  // An entry that names the item by URL, or under another namespace, must not get it twice.
  const isNamed = !entry.folder && !provider.entry.folder && listsItem(entry, name)
  const item = isOwn || isNamed ? undefined : `@${namespace}/${name}`
  const isRelative = specifier.startsWith('.')
  const module = moduleName(provider.file.path)

  if (!provider.entry.folder)
    return { item, served: isRelative ? undefined : portableImport(specifier, provider.file) }
  if (isOwn && isRelative) {
    const isRenamed = isFlat(type) && /index\.\w+$/.test(provider.file.disk)
    return { served: isRenamed ? `./${posix.basename(name)}` : undefined }
  }
  if (!isFlat(type)) return { item, served: `@/${module}` }
  const below = name.includes('/') ? module : `${folderOfType[type]}/${module}`
  return { item, served: `@/registry/${namespace}/${below}` }
}

/** An aliased import of a listed file, in a form that does not need the author's aliases. */
function portableImport(specifier: string, { path, target }: SourceFile): string {
  const inSource = (each: string): string =>
    `@/${moduleName(posix.normalize(each).replace(/^(~\/)?(src|app)\//, ''))}`
  const byPath = `@/${moduleName(path)}`
  const written = moduleName(specifier.replace(/^~\//, '@/'))
  const isUnderstood =
    portable.test(specifier) || written === byPath || (target && written === inSource(target))
  if (isUnderstood) return specifier
  return portable.test(inSource(path)) && !target ? inSource(path) : byPath
}

/** An import of an item that the entry depends on, or of one of Vibe's. */
function linkToOtherRegistry(
  specifier: string,
  entry: Entry,
  isOnDisk: boolean,
  { app, paths, providers, builtIn }: LinkContext,
): Link | undefined {
  const standard = parseItemImport(specifier) ? specifier : paths.standard(specifier)
  const { area, path } = parseItemImport(standard) ?? {}
  if (!area || !path) return undefined

  const isUtils = area === 'lib' && /^utils($|\/)/.test(path)
  // An item of this registry is known not to have the file, or it would have been found.
  const mayProvide = (name: string): boolean =>
    listsItem(entry, name) && (!!entry.folder || !providers.hasItem(name))
  if (area !== 'vibe' && (isUtils || splits(path).some(([name]) => mayProvide(name))))
    return { served: standard }

  const [name = ''] = path.split('/')
  if (area === 'ui' || !builtIn.has(name)) return undefined
  // A module of the author's own may share its name with one of Vibe's.
  const isNamesake = !entry.folder && area !== 'vibe' && isOnDisk && !readRecord(app.draft, name)
  return isNamesake
    ? undefined
    : { item: `@vibe/${name}`, served: `@/registry/vibe/${area === 'vibe' ? 'ui' : area}/${path}` }
}

/** A version that the registry pins is the lowest that users get. Vibe's own tests go lower. */
function specOf(app: App, name: string): string | undefined {
  const range = rangeOf(app, name)
  if (range === undefined) return undefined
  if (app.manifest.name === cliPackage && isSupportedPackage(name))
    return `${name}@${rangeToInstall(name)}`
  return range.includes(':') ? name : `${name}@${range.replace(/^(?=\d+\.\d+\.\d+$)/, '^')}`
}
