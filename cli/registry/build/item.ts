import { basename, join } from 'node:path'
import { messageOf } from '../../errors.ts'
import type { StringUnions } from '../../transform/api.ts'
import { toJavaScript } from '../../transform/javascript/index.ts'
import type { TypeFiles } from '../../transform/prop-types.ts'
import { hasTypeScript } from '../../transform/scripts.ts'
import { asItemStyles } from '../../transform/item-styles/from-stylesheet.ts'
import { revisionOf } from '../revision.ts'
import type { Item } from '../schema.ts'
import { describeApi, readDemos } from './describe.ts'
import type { Entry, SourceFile } from './entries.ts'
import { isFlat } from './item-folders.ts'
import { linkEntry, type LinkContext } from './link.ts'
import { evaluatePreset } from './preset.ts'
import type { Complain } from './report.ts'
import type { SourceTree } from './source-text.ts'

export interface Build extends LinkContext {
  tree: SourceTree
  release?: string
  baseUrl?: string
  types: TypeFiles
  unions: StringUnions
  /** The items whose props have types that are out of reach, each with the first cause. */
  untyped: Map<string, string>
}

/** Vibe's parsers may not stand in the way of files that an entry lists, as shadcn's format has it. */
export function onParseError({ folder, report }: Entry): Complain {
  return folder ? report.fault : report.warn
}

export async function attempt<Result>(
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

export async function buildItem(entry: Entry, build: Build): Promise<Item> {
  const { tree, namespace, providers } = build
  const { fields, folder, report } = entry
  const { files, needs, dependencies, devDependencies } = linkEntry(entry, build)

  // Classes and `var()` name the tokens without importing them.
  const isStyled = !isFlat(fields.type) || files.some(({ content }) => content.includes('var(--'))
  const usesTokens = namespace === 'vibe' && folder && isStyled && fields.name !== 'tokens'
  const item: Item = {
    ...fields,
    ...(namespace === 'vibe' && fields.name === 'tokens' && asItemStyles(files[0]?.content ?? '')),
    dependencies,
    devDependencies,
    registryDependencies: referencesOf(
      fields,
      usesTokens ? [...needs, '@vibe/tokens'] : needs,
      build,
    ),
    files: files.map(({ disk: _, ...file }) => file),
  }

  const javascript = await javascriptOf(entry, files, build)
  const api = await attempt(
    folder ?? files[0]?.disk ?? '',
    unlessUntyped(entry, build, (file, text) => report.warn(file, `has no API table: ${text}`)),
    () => describeApi(entry, build),
  )
  const index = entry.files.find(({ disk }) => basename(disk) === 'index.ts')
  const isPreset = fields.type === 'registry:theme' && index?.content.includes('cssVars')
  // An item that was built before has what only its folder could give.
  const given = fields.meta?.vibe

  const vibe = {
    registry: namespace,
    revision: revisionOf(item),
    release: build.release,
    aliases: entry.aliases ?? given?.aliases,
    exports: api && [...api.components, ...api.functions].map((member) => member.name),
    tokens:
      index && isPreset && tree.draft.exists(index.disk)
        ? await attempt(index.disk, onParseError(entry), () =>
            evaluatePreset(tree.draft, providers, index.disk),
          )
        : given?.tokens,
    api,
    readme: folder ? tree.read(join(folder, 'README.md'), report.fault) : given?.readme,
    demos: folder ? readDemos(tree, folder, report.fault) : given?.demos,
    javascript,
  }
  return { ...item, meta: { ...fields.meta, vibe } }
}

function referencesOf(fields: Item, needs: string[], { namespace, baseUrl }: Build): string[] {
  const own = `@${namespace}/`
  const listed = fields.registryDependencies ?? []
  return [...new Set([...listed, ...needs])]
    .filter((ref) => !listed.includes(ref.replace(own, '')) || listed.includes(ref))
    .map((ref) =>
      baseUrl && ref.startsWith(own)
        ? `${baseUrl.replace(/\/$/, '')}/${ref.slice(own.length)}.json`
        : ref,
    )
}

/** Types from outside the registry may yet be there when a user installs the item. */
function unlessUntyped({ fields }: Entry, { untyped }: Build, otherwise: Complain): Complain {
  return (file, text) => {
    if (!/resolv|TypeScript/i.test(text)) otherwise(file, text)
    else if (!untyped.has(fields.name)) untyped.set(fields.name, `${basename(file)}: ${text}`)
  }
}

async function javascriptOf(
  entry: Entry,
  files: SourceFile[],
  build: Build,
): Promise<Record<string, string>> {
  const report = unlessUntyped(entry, build, onParseError(entry))
  const javascript: Record<string, string> = {}
  for (const { path, disk, content } of files) {
    if (!hasTypeScript(content, path)) continue
    const code = await attempt(disk, report, () =>
      toJavaScript(content, disk.replaceAll('\\', '/'), build.types),
    )
    if (code !== undefined) javascript[path] = code
  }
  return javascript
}
