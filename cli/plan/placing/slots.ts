import { resolveAlias } from '../../project/aliases.ts'
import type { AliasName } from '../../project/config.ts'
import { moduleName } from '../../project/paths.ts'
import type { Project } from '../../project/project.ts'
import type { FileRecord, ItemRecord } from '../../project/records.ts'
import type { ResolvedItem } from '../../registry/resolve.ts'

// A slot is an alias and a path below it. Registries import each other's files by slot, and all of
// them take `cn` from the slot `lib/utils`.

export type Slot = NonNullable<FileRecord['slot']>

export const keyOf = ({ alias, name }: Slot): string =>
  `${alias} ${moduleName(name.replace(/\/$/, ''))}`

export const isUtils = (slot?: Slot): boolean => !!slot && keyOf(slot) === 'lib utils'

export const hasCn = (code: string): boolean => /\bexport\b[^;=(]*\bcn\b|export\s+\*/.test(code)

export function importsCn(code: string, specifier: string): boolean {
  return [...code.matchAll(/\{([^{}]*)\}\s*from\s*['"]([^'"]+)/g)].some(
    ([, names = '', from]) => from === specifier && /\bcn\b/.test(names),
  )
}

const aliasedImport =
  /^(?:[@~]|@(?:repo|workspace)\/[\w-]+)\/(?:(?:registry|styles(?=\/[^/]+\/ui\/))\/(?:([^/]+)\/)?)?(components\/ui|components\/vibe|ui|components|composables|hooks|lib)\/(.+)$/

/** The slot that an aliased import in an item's source stands for. */
export function slotOf(specifier: string, item: ResolvedItem): Slot | undefined {
  const [, style, area, name = ''] = aliasedImport.exec(specifier) ?? []
  if (!area) return undefined
  if (area === 'hooks') return { alias: 'composables', name }
  const isVibes =
    area === 'components/vibe' ||
    (area === 'ui' && (style === 'vibe' || item.source.namespace === ''))
  return { alias: isVibes ? 'vibe' : (area.replace('components/', '') as AliasName), name }
}

/** The import of the project's own `lib/utils`, if it has one that exports `cn`. */
export function existingUtils(
  { draft, config, mappings }: Project,
  record?: ItemRecord,
): string | undefined {
  // The app's own `cn` knows nothing of the prefix that isolated items have.
  if (config.tailwind.isolated && !record?.form.adopted) return undefined
  const shadcn = draft.readJson('components.json') as { aliases?: { utils?: string } } | undefined
  return [shadcn?.aliases?.utils ?? [], `${config.aliases.lib}/utils`].flat().find((alias) => {
    const module = resolveAlias(mappings, alias)?.folder
    const file =
      module && draft.find(['.ts', '.js', '/index.ts', '/index.js'].map((end) => module + end))
    return file && /\bcn\b/.test(draft.read(file) ?? '')
  })
}
