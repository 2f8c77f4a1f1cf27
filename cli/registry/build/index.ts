import { existsSync, realpathSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { VibeError } from '../../errors.ts'
import { readApp } from '../../project/app.ts'
import { Draft } from '../../project/draft.ts'
import { packageFolderOf } from '../../project/manifest.ts'
import { typeFilesOf } from '../../project/type-files.ts'
import { findStringUnions, type StringUnions } from '../../transform/api.ts'
import { limits, type Item, type RegistryIndex } from '../schema.ts'
import { builtInSource } from '../sources.ts'
import { readEntries, type Entry } from './entries.ts'
import { readImportPaths } from './import-paths.ts'
import { readRegistryFile } from './includes.ts'
import { attempt, buildItem, onParseError, type Build } from './item.ts'
import { namespaceOf } from './namespace.ts'
import { Providers } from './providers.ts'
import { Report } from './report.ts'
import { findRoot } from './root.ts'
import { SourceTree } from './source-text.ts'

export interface BuiltRegistry {
  /** The JSON text of each item and of the index, by its path in the output. */
  files: Map<string, string>
  index: RegistryIndex & {
    name: string
    /** The source's file name, unless it is `registry.json`. It tells apart registries of one name. */
    builtFrom?: string
  }
  warnings: string[]
}

export interface BuildOptions {
  baseUrl?: string
  /** Where the command is run. */
  cwd?: string
  /** Hears of each file that the build looks for, before it looks. */
  onSource?: (file: string) => void
}

/** Builds a registry in memory. The same source always gives the same bytes. */
export async function buildRegistry(
  given: string,
  { baseUrl, cwd, onSource }: BuildOptions = {},
): Promise<BuiltRegistry> {
  if (!existsSync(given)) {
    throw new VibeError(
      'no-registry',
      `There is no ${given}.`,
      'Start a registry with `vibe new my-item`.',
    )
  }
  const indexFile = join(realpathSync(dirname(given)), basename(given))
  const draft = new Draft(findRoot(indexFile, cwd))
  const tree = new SourceTree(draft, onSource)
  const report = new Report(draft)
  const registry = readRegistryFile(tree, indexFile, report.about())
  const namespace = namespaceOf(registry.name)
  const entries = readEntries(registry, { tree, indexFile, namespace, report })

  const app = readApp(new Draft(packageFolderOf(draft, draft.root)))
  const paths = await readImportPaths(app, draft.root, (text) =>
    report.about().warn(indexFile, text),
  )
  const providers = new Providers(entries, namespace, paths)
  const { name: packageName = namespace, version } = app.manifest
  const build: Build = {
    app,
    tree,
    namespace,
    providers,
    paths,
    baseUrl,
    builtIn: await builtInNames(namespace),
    release: version && `${packageName}@${version}`,
    types: typeFilesOf(
      draft,
      new Map(entries.flatMap(({ files }) => files.map(({ disk, content }) => [disk, content]))),
      (specifier) => providers.of(specifier)?.file.disk,
    ),
    unions: await stringUnionsOf(entries),
    untyped: new Map(),
  }

  const items: Item[] = []
  const files = new Map<string, string>()
  for (const entry of entries) {
    const item = await buildItem(entry, build)
    const text = serialise(item)
    if (entry.files.length > limits.filesPerItem || Buffer.byteLength(text) > limits.responseBytes)
      entry.report.warnInEntry('it is larger than `vibe add` takes; split it into several items')
    items.push(summarise(item))
    files.set(`${item.name}.json`, text)
  }
  report.throwFaults('The registry cannot be built', 'Mend these, then build again.')

  const { name, homepage = baseUrl ?? '', extra } = registry
  const builtFrom = basename(given) === 'registry.json' ? undefined : basename(given)
  const index = { ...extra, name, homepage, builtFrom, items }
  files.set('registry.json', serialise(index))
  return { index, files, warnings: [...report.warnings, ...untypedWarning(build.untyped)] }
}

function serialise(json: unknown): string {
  return `${JSON.stringify(json, null, 2)}\n`
}

async function builtInNames(namespace: string): Promise<Set<string>> {
  const text = namespace === 'vibe' ? undefined : await builtInSource.read('registry')
  return new Set(text ? (JSON.parse(text) as RegistryIndex).items.map((item) => item.name) : [])
}

async function stringUnionsOf(entries: Entry[]): Promise<StringUnions> {
  const unions: StringUnions = new Map()
  for (const entry of entries) {
    for (const { disk, content } of entry.files.filter((file) => file.disk.endsWith('.ts'))) {
      await attempt(disk, onParseError(entry), () =>
        findStringUnions(content).forEach((values, type) => unions.set(type, values)),
      )
    }
  }
  return unions
}

/** One warning for all, since a package that is not installed affects every item that uses it. */
function untypedWarning(untyped: Build['untyped']): string[] {
  const [cause] = untyped.values()
  if (!cause) return []
  return [
    `${[...untyped.keys()].join(', ')}: prop types could not be read, so a file has no JavaScript form or no API table (${cause}). ` +
      "Install the registry's packages and TypeScript, then build again.",
  ]
}

/** An item as the index lists it: without file contents and other bulk. */
function summarise({ files, meta, css: _css, cssVars: _cssVars, ...item }: Item): Item {
  const { registry = '', revision = '', aliases, exports } = meta?.vibe ?? {}
  return {
    ...item,
    files: files?.map(({ content: _, ...file }) => file),
    meta: { ...meta, vibe: { registry, revision, aliases, exports } },
  }
}
