import { basename, dirname, join } from 'node:path'
import { isInside } from '../../../project/paths.ts'
import type { Project } from '../../../project/project.ts'
import { readableRecords, writeRecord } from '../../../project/records.ts'
import { readShadcnSettings, shadcnNamespace, shadcnPrefix } from '../../../project/shadcn.ts'
import { hasTypeScript } from '../../../transform/scripts.ts'
import type { PlacedFile, PlacedItem } from '../../placing/layout.ts'
import { locateFile } from '../../placing/placement.ts'
import { namesake, pairFiles, type Copy } from './copies.ts'
import { nameKey } from './names.ts'
import type { UpstreamHistory } from './upstream-history.ts'

/** The app's files that go with an item. */
export interface Claim {
  paths: string[]
  /** Those that stand for none of the item's present files. */
  leftovers: string[]
}

/**
 * Gives each item of which the app has a file a record with no bases, which says where the files
 * are and in what form. It gives the claims by item id.
 */
export function claimCopies(
  project: Project,
  items: PlacedItem[],
  copies: Map<string, Copy[]>,
  history?: UpstreamHistory,
): Map<string, Claim> {
  const { draft, config } = project
  const isShadcns = ({ id }: { id: string }): boolean => id.startsWith(`${shadcnNamespace}/`)
  const others = readableRecords(draft).filter((record) => !isShadcns(record))
  const taken = new Set(
    others.flatMap(({ files }) => files.map((file) => locateFile(project, file))),
  )
  const copiesOf = ({ item }: PlacedItem): Copy[] => copies.get(item.name) ?? []
  const prefix = draft.exists('components.json')
    ? shadcnPrefix(project, readShadcnSettings(draft))
    : config.tailwind.isolated
      ? ''
      : config.tailwind.prefix

  // A file that is in one item's folder and was once in another's belongs to the first.
  const candidates = items.filter(isShadcns)
  const inPlace = candidates.map((item) => pairFiles(project, item, [], taken))
  const claims = new Map<string, Claim>()

  candidates.forEach((item, at) => {
    const pairs = inPlace[at]!
    const unpaired = (): PlacedFile[] => item.files.filter((file) => !pairs.has(file))
    for (const [file, path] of pairFiles(
      project,
      { ...item, files: unpaired() },
      copiesOf(item),
      taken,
    ))
      pairs.set(file, path)

    const formerNames = history?.revisionsOf(item.item.name)
    const leftovers: string[] = []
    for (const { path } of copiesOf(item).filter((copy) => !taken.has(copy.path))) {
      // What upstream once had under this very name is a file that it dropped.
      const file = formerNames?.has(nameKey(path))
        ? undefined
        : namesake(draft.read(path) ?? '', unpaired(), path)
      if (file) pairs.set(file, path)
      else if (![...pairs.values()].some((each) => isInside(dirname(each), path)) && pairs.size > 0)
        continue
      else leftovers.push(path)
      taken.add(path)
    }
    const paths = [...pairs.values(), ...leftovers]
    if (pairs.size === 0 && !leftovers.some((path) => formerNames?.has(nameKey(path)))) return
    claims.set(item.id, { paths, leftovers })

    const typescript = isTyped(project, paths)
    const files = item.files.map((file) => {
      const name = typescript
        ? basename(file.source)
        : basename(file.source).replace(/\.ts$/, '.js')
      const neighbour = item.files.find(
        (each) => pairs.has(each) && dirname(each.source) === dirname(file.source),
      )
      const usual = file.slot
        ? join(dirname(neighbour ? pairs.get(neighbour)! : file.path), name)
        : file.path
      const path = draft.relative(pairs.get(file) ?? usual)
      const slot = file.slot && { ...file.slot, name: file.slot.name.replace(/[^/]+$/, name) }
      return {
        source: file.source,
        path,
        slot: slot && path.endsWith(slot.name) ? slot : undefined,
        content: null,
      }
    })
    writeRecord(draft, {
      id: item.id,
      source: item.ref,
      revision: item.revision,
      // The user copied it, so removing another item never takes it along.
      requested: true,
      form: { typescript, primitives: config.primitives, prefix, adopted: true },
      needs: [],
      packages: [],
      imports: {},
      files,
    })
  })
  return claims
}

/** The language of most of the files. A component with no script shows none. */
function isTyped({ draft, config }: Project, paths: string[]): boolean {
  const votes = paths.map((path): number => {
    const text = draft.read(path) ?? ''
    if (hasTypeScript(text, path)) return 1
    return path.endsWith('.js') || text.includes('<script') ? -1 : 0
  })
  const lead = votes.reduce((sum, vote) => sum + vote, 0)
  return lead === 0 ? config.typescript : lead > 0
}
