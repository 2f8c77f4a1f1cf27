import { basename, dirname, join, resolve } from 'node:path'
import { moduleName } from '../../project/paths.ts'
import {
  componentApi,
  functionApi,
  passedOnBy,
  reexportsOf,
  type StringUnions,
} from '../../transform/api.ts'
import type { TypeFiles } from '../../transform/prop-types.ts'
import { isScriptFile } from '../../transform/scripts.ts'
import { toPascalCase } from '../names.ts'
import type { ItemApi } from '../schema.ts'
import type { Entry, SourceFile } from './entries.ts'
import type { Providers } from './providers.ts'
import type { Complain } from './report.ts'
import type { SourceTree } from './source-text.ts'

interface ApiContext {
  types: TypeFiles
  unions: StringUnions
  providers: Providers
}

const indexOf = (entry: Entry): SourceFile | undefined =>
  entry.files.find(({ disk }) => /^index\.[jt]s$/.test(basename(disk)))

/** What an item offers: its own exports, then those of other items that its index passes on. */
export function describeApi(entry: Entry, context: ApiContext): ItemApi {
  const api = ownApi(entry, context)
  const passedOn = passedOnBy(indexOf(entry)?.content ?? '')

  for (const specifier of new Set(passedOn.map(({ from }) => from))) {
    const owner = context.providers.of(specifier, entry)?.entry
    if (!owner || owner === entry) continue
    const isPassedOn = ({ name }: { name: string }): boolean =>
      passedOn.some((each) => each.name === name && each.from === specifier)
    const { components, functions } = ownApi(owner, context)
    api.components.push(...components.filter(isPassedOn))
    api.functions.push(...functions.filter(isPassedOn))
  }
  return api
}

/** All that an item's index exports from its files, or, with no index, all that those do. */
function ownApi(entry: Entry, { types, unions }: ApiContext): ItemApi {
  const index = indexOf(entry)
  const reexports = index ? reexportsOf(index.content) : []
  const exportsFrom = ({ disk }: SourceFile): string[] =>
    !index || disk === index.disk
      ? ['*']
      : reexports
          .filter(({ from }) => moduleName(resolve(dirname(index.disk), from)) === moduleName(disk))
          .map(({ name }) => name)

  const components = entry.files
    .filter(({ path }) => path.endsWith('.vue'))
    .flatMap((file) =>
      exportsFrom(file).map((name) => ({
        name: name === '*' ? basename(file.path, '.vue') : name,
        ...componentApi(file.content, file.disk.replaceAll('\\', '/'), types, unions),
      })),
    )
  const functions = entry.files
    .filter(({ path }) => isScriptFile(path) && !path.endsWith('x'))
    .flatMap((file) =>
      functionApi(file.content).filter(({ name }) =>
        exportsFrom(file).some((each) => each === name || each === '*'),
      ),
    )

  // The one named after the item comes first, then the order of the index.
  const main = toPascalCase(basename(entry.fields.name))
  const rank = ({ name }: { name: string }): number =>
    toPascalCase(name).replace(/^Vibe/, '') === main
      ? -2
      : reexports.findIndex((each) => each.name === name)
  const ordered = <Member extends { name: string }>(members: Member[]): Member[] =>
    members.sort((a, b) => rank(a) - rank(b))
  return { components: ordered(components), functions: ordered(functions) }
}

/** The demos in an item's folder by name, `Basic` first. */
export function readDemos(
  tree: SourceTree,
  folder: string,
  complain: Complain,
): Record<string, string> {
  const names = tree.draft.list(join(folder, 'demos')).filter((name) => name.endsWith('.vue'))
  return Object.fromEntries(
    names
      .sort((a, b) => Number(b === 'Basic.vue') - Number(a === 'Basic.vue'))
      .map((name) => [
        basename(name, '.vue'),
        tree.read(join(folder, 'demos', name), complain) ?? '',
      ]),
  )
}
