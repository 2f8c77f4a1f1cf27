import { join } from 'node:path'
import { VibeError } from '../../errors.ts'
import type { Draft } from '../../project/draft.ts'
import { isInside } from '../../project/paths.ts'
import type { Project } from '../../project/project.ts'
import {
  installedIds,
  readableRecords,
  readRecord,
  type ItemRecord,
} from '../../project/records.ts'
import { isLocation } from '../../registry/addresses.ts'
import type { RegistryClient } from '../../registry/client.ts'
import { parseGitHubAddress } from '../../registry/github/source.ts'
import { didYouMean, findByAnyName, toItemName } from '../../registry/names.ts'
import { withoutSecrets } from '../../registry/redact.ts'
import { builtInSource } from '../../registry/sources.ts'

/** The ids of the items that a user named, or of all items if none was named. */
export async function selectIds(
  project: Project,
  client: RegistryClient,
  names: string[],
): Promise<string[]> {
  const { draft } = project
  const ids = installedIds(draft)

  async function idOf(name: string): Promise<string> {
    const [only, ...others] = idsCalled(draft, ids, name)
    if (only && !isLocation(name) && parseGitHubAddress(name)?.gitRef) client.repin(only, name)
    if (only && others.length === 0) return only
    if (only)
      throw new VibeError(
        'ambiguous',
        `Several items are called ${name}.`,
        `Name one of ${[only, ...others].join(', ')}.`,
      )

    const known = findByAnyName(await client.index(builtInSource), name)?.name
    if (known && ids.includes(known)) return known
    throw new VibeError(
      'not-installed',
      `${name} is not installed: .vibe/ has no record of it.`,
      `${known ? '' : didYouMean(name, ids)}If its files are here, restore the record from version control, or run \`vibe add ${known ?? name}\`, which keeps them.`,
    )
  }

  return names.length > 0 ? [...new Set(await Promise.all(names.map(idOf)))] : ids
}

/** The ids that a name could mean, by the first rule that gives any. */
function idsCalled(draft: Draft, ids: string[], name: string): string[] {
  const onGitHub = isLocation(name) ? undefined : parseGitHubAddress(name)
  const whole = onGitHub?.name ? `${onGitHub.path}/${onGitHub.name}` : name
  const bare = name.replace(/^@vibe\//, '')
  const wanted = toItemName(bare)
  const sourceOf = (id: string): string | undefined => readableRecords(draft, [id])[0]?.source

  const rules: ((id: string) => boolean)[] = [
    (id) => id === name,
    (id) => id === wanted || id === whole,
    (id) => name.includes('/') && sourceOf(id) === withoutSecrets(name),
    (id) => id.endsWith(`/${bare}`) || id.endsWith(`/${wanted}`),
    (id) => `/${toItemName(id)}`.endsWith(`/${wanted}`),
  ]
  const rule = rules.find((each) => ids.some(each))
  return rule ? ids.filter(rule) : []
}

export function recordsOf({ draft }: Project, ids: string[]): ItemRecord[] {
  return ids.flatMap((id) => readRecord(draft, id) ?? [])
}

export async function selectRecords(
  project: Project,
  client: RegistryClient,
  names: string[],
): Promise<ItemRecord[]> {
  return recordsOf(project, await selectIds(project, client, names))
}

/** A warning for each of Vibe's items whose folder is in the project with no record. */
export async function unrecordedItems(
  { draft, targets }: Project,
  client: RegistryClient,
): Promise<string[]> {
  const ids = new Set(installedIds(draft))
  const folders = draft.list(targets.vibe.folder).filter((name) => !ids.has(name))
  const known = folders.length > 0 ? await client.index(builtInSource) : []
  // The user may have given another item's folder that name.
  const isAnothers = (name: string): boolean =>
    readableRecords(draft).some(({ files }) =>
      files.some(({ path }) => isInside(join(targets.vibe.folder, name), draft.absolute(path))),
    )
  return known
    .filter(({ name }) => folders.includes(name) && !isAnothers(name))
    .map(
      ({ name }) =>
        `${name} has no record in .vibe/, so it takes no updates. Restore the record, or run \`vibe add ${name}\`, which keeps your files.`,
    )
}
