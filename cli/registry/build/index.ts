import { existsSync, realpathSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { messageOf, VibeError } from '../../errors.ts'
import { Draft } from '../../project/draft.ts'
import { packageFolderOf, readManifest } from '../../project/manifest.ts'
import { typeFilesOf } from '../../project/type-files.ts'
import { findStringUnions, type StringUnions } from '../../transform/api.ts'
import { toJavaScript } from '../../transform/javascript/index.ts'
import type { TypeFiles } from '../../transform/prop-types.ts'
import { hasTypeScript } from '../../transform/scripts.ts'
import { asItemStyles } from '../../transform/style-rules.ts'
import { validate } from '../../validate.ts'
import { parseDependency } from '../dependencies.ts'
import { revisionOf } from '../revision.ts'
import type { Item, RegistryIndex } from '../schema.ts'
import { builtInSource } from '../sources.ts'
import { describeApi, readDemos } from './describe.ts'
import { isFlat, readEntries, registryFileSchema, type Complain, type Entry } from './entries.ts'
import { Linker } from './link.ts'
import { evaluatePreset } from './preset.ts'

export interface BuiltRegistry {
  /** The JSON text of each item and of the index, by file name. */
  files: Map<string, string>
  index: RegistryIndex
  warnings: string[]
}

interface Build {
  draft: Draft
  registry: string
  release?: string
  baseUrl?: string
  linker: Linker
  types: TypeFiles
  unions: StringUnions
  complain: Complain
  warn: Complain
}

/** Builds a registry in memory. The same source always gives the same bytes. */
export async function buildRegistry(indexFile: string, baseUrl?: string): Promise<BuiltRegistry> {
  if (!existsSync(indexFile)) {
    throw new VibeError(
      'no-registry',
      `There is no ${indexFile}.`,
      'Start a registry with `vibe new my-item`.',
    )
  }
  const draft = new Draft(realpathSync(dirname(indexFile)))
  const indexName = basename(indexFile)
  const { name, homepage, items } = validate(
    registryFileSchema,
    draft.readJson(indexName),
    indexName,
    'Mend it, then build again.',
  )

  const faults: string[] = []
  const warnings: string[] = []
  const into =
    (list: string[]): Complain =>
    (file, text) =>
      void list.push(`${draft.relative(file)}: ${text}`)
  const complain = into(faults)

  const entries = readEntries(draft, indexName, name, items, complain)
  const files = entries.flatMap((entry) => entry.files)
  const manifest = readManifest(draft, packageFolderOf(draft, draft.root))
  const linker = new Linker(entries, {
    draft,
    registry: name,
    manifest,
    builtIn: await builtInNames(name),
    complain,
  })
  const types = typeFilesOf(
    draft,
    new Map(files.map(({ disk, content }) => [disk, content])),
    (specifier) => linker.provider(specifier)?.file.disk,
  )

  const unions: StringUnions = new Map()
  for (const { disk, content } of files.filter((file) => file.disk.endsWith('.ts'))) {
    await attempt(disk, complain, () =>
      findStringUnions(content).forEach((values, type) => unions.set(type, values)),
    )
  }

  const build: Build = {
    draft,
    registry: name,
    release: manifest?.version && `${manifest.name ?? name}@${manifest.version}`,
    baseUrl,
    linker,
    types,
    unions,
    complain,
    warn: into(warnings),
  }
  const built: Item[] = []
  for (const [position, entry] of entries.entries()) {
    for (const spec of entry.fields.dependencies ?? []) {
      if (!parseDependency(spec))
        complain(indexName, `items[${position}]: "dependencies" has "${spec}", which is no package`)
    }
    built.push(await buildItem(entry, build))
  }

  if (faults.length > 0) {
    const list = [...new Set(faults)].map((fault) => `\n  ${fault}`).join('')
    throw new VibeError(
      'build',
      `The registry cannot be built:${list}`,
      'Mend these, then build again.',
    )
  }

  const index = { name, homepage: homepage ?? baseUrl ?? '', items: built.map(summarise) }
  const documents: [string, unknown][] = [
    ...built.map((item): [string, Item] => [item.name, item]),
    ['registry', index],
  ]
  return {
    index,
    warnings,
    files: new Map(
      documents.map(([file, json]) => [`${file}.json`, `${JSON.stringify(json, null, 2)}\n`]),
    ),
  }
}

async function builtInNames(registry: string): Promise<Set<string>> {
  const text = registry === 'vibe' ? undefined : await builtInSource.read('registry')
  return new Set(text ? (JSON.parse(text) as RegistryIndex).items.map((item) => item.name) : [])
}

async function attempt<Result>(
  file: string,
  report: Complain,
  work: () => Result,
): Promise<Awaited<Result> | undefined> {
  try {
    return await work()
  } catch (error) {
    report(file, messageOf(error).split('\n')[0] ?? '')
    return undefined
  }
}

async function buildItem(entry: Entry, build: Build): Promise<Item> {
  const { draft, registry, baseUrl, linker, types, complain, warn } = build
  const { fields, folder, aliases } = entry
  const { files, needs, dependencies, devDependencies } = linker.link(entry)

  // Classes and `var()` name the tokens without importing them.
  const isStyled = !isFlat(fields.type) || files.some(({ content }) => content.includes('var(--'))
  const usesTokens = registry === 'vibe' && folder && isStyled && fields.name !== 'tokens'
  const listed = fields.registryDependencies ?? []
  const registryDependencies = [
    ...new Set([...listed, ...needs, ...(usesTokens ? ['@vibe/tokens'] : [])]),
  ]
    .filter((ref) => !listed.includes(ref.replace(`@${registry}/`, '')) || listed.includes(ref))
    .map((ref) =>
      baseUrl && ref.startsWith(`@${registry}/`)
        ? `${baseUrl.replace(/\/$/, '')}/${ref.slice(registry.length + 2)}.json`
        : ref,
    )

  const javascript: Record<string, string> = {}
  for (const { path, disk, content } of files.filter((file) =>
    hasTypeScript(file.content, file.path),
  )) {
    const report: Complain = (file, text) =>
      // Types from outside the registry may yet be there when a user installs the item.
      /resolv|TypeScript/i.test(text)
        ? warn(file, `has no JavaScript form: ${text}`)
        : complain(file, text)
    const code = await attempt(disk, report, () =>
      toJavaScript(content, disk.replaceAll('\\', '/'), types),
    )
    if (code !== undefined) javascript[path] = code
  }

  const api = await attempt(
    folder ?? fields.name,
    (file, text) => warn(file, `has no API table: ${text}`),
    () => describeApi(entry, types, build.unions),
  )
  const index = entry.files.find(({ disk }) => basename(disk) === 'index.ts')
  const isPreset = fields.type === 'registry:theme' && index?.content.includes('cssVars')

  const item: Item = {
    ...fields,
    ...(registry === 'vibe' && fields.name === 'tokens' && asItemStyles(files[0]?.content ?? '')),
    dependencies,
    devDependencies,
    registryDependencies,
    files: files.map(({ disk: _, ...file }) => file),
  }
  const vibe = {
    registry,
    revision: revisionOf(item),
    release: build.release,
    aliases,
    exports: api && [...api.components, ...api.functions].map((member) => member.name),
    tokens:
      index && isPreset
        ? await attempt(index.disk, complain, () => evaluatePreset(draft, linker, index.disk))
        : undefined,
    api,
    readme: folder && draft.read(join(folder, 'README.md')),
    demos: folder ? readDemos(draft, folder) : undefined,
    javascript,
  }
  return { ...item, meta: { ...fields.meta, vibe } }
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
