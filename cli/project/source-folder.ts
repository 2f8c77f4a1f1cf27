import { basename, dirname, join } from 'node:path'
import { VibeError } from '../errors.ts'
import { resolveAlias, type Mapping } from './aliases.ts'
import { appsBelow } from './app-root.ts'
import { readConfig } from './config.ts'
import { spelledAsOnDisk, type Draft } from './draft.ts'
import { linkedFrom, ownFiles, type Start } from './entries.ts'
import type { Framework } from './framework.ts'
import { ancestors, isInside } from './paths.ts'
import type { Setup } from './setup.ts'

/** Nothing shows which folder holds the app's code. In a terminal, the user is asked. */
export class UnknownSourceError extends VibeError {
  /** The likely folders, as absolute paths. */
  readonly candidates: string[]

  constructor(draft: Draft, candidates: string[]) {
    const names = candidates.map((folder) => draft.relative(folder) || '.')
    super(
      'unknown-source',
      `Could not tell which folder holds the app's code${names.length > 0 ? `: it may be ${names.join(' or ')}` : ''}.`,
      `Name it, as in \`vibe init --src ${names[0] ?? 'src'}\`.`,
    )
    this.candidates = candidates
  }
}

/** Throws if the project is only the package around some apps. */
function refuseSeveralApps(draft: Draft): void {
  const apps = appsBelow(draft).map((folder) => draft.relative(folder))
  if (apps.length === 0) return
  throw new VibeError(
    'app-below',
    `${draft.root} is not an app itself. It holds ${apps.join(' and ')}.`,
    `Run this in the app's folder, or name it, as in --cwd ${apps[0]}.`,
  )
}

const usualAliases = ['@/', '~/']

/** The folders that aliases name within `root`, those of the usual aliases first, then the widest. */
function aliasedFolders(draft: Draft, root: string, mappings: Mapping[]): Mapping[] {
  const rank = ({ prefix, folder }: Mapping): number =>
    usualAliases.includes(prefix) ? usualAliases.indexOf(prefix) : folder.length
  return mappings
    .filter(
      ({ folder }) =>
        folder !== draft.root && isInside(root, folder) && !folder.includes('node_modules'),
    )
    .sort((a, b) => rank(a) - rank(b))
}

/** The source folder that a file belongs to. */
function homeOf(draft: Draft, root: string, mappings: Mapping[], file: string): string {
  const hasComponents = (folder: string): boolean =>
    draft.isFolder(spelledAsOnDisk(folder, 'components'))
  const chain = ancestors(dirname(file)).filter(
    (folder) => isInside(draft.root, folder) && folder !== draft.root,
  )
  const aliased = aliasedFolders(draft, isInside(root, file) ? root : draft.root, mappings)
    .map(({ folder }) => folder)
    .filter((folder) => chain.includes(folder))
  const near = chain.find(
    (folder) => !/^(entry-?points|entries|entry|packs)$/i.test(basename(folder)),
  )
  const src = chain.find((folder) => basename(folder) === 'src' && isInside(root, folder))

  return (
    aliased.find(hasComponents) ??
    // An alias for all of `resources` is wider than the code in `resources/js`.
    (near && aliased[0] === dirname(near) && basename(near) === 'js' ? near : aliased[0]) ??
    (src && hasComponents(src) ? src : chain.findLast(hasComponents)) ??
    src ??
    near ??
    draft.root
  )
}

/**
 * The folder that holds the app's code, going by where `files` are. `main` is the one that the
 * front page loads. It gives every candidate when nothing decides between them.
 */
function sourceFoldersOf(
  draft: Draft,
  root: string,
  mappings: Mapping[],
  files: string[],
  main?: string,
): string[] {
  const homes = [...new Set(files.map((file) => homeOf(draft, root, mappings, file)))]
  const usual = aliasedFolders(draft, root, mappings)
    .filter(({ prefix, folder }) => usualAliases.includes(prefix) && draft.isFolder(folder))
    .map(({ folder }) => folder)
  const decided =
    usual.find((folder) => homes.length === 0 || homes.includes(folder)) ??
    (main && homeOf(draft, root, mappings, main)) ??
    homes.find((home) => homes.every((other) => isInside(home, other)))
  if (decided) return [decided]
  return homes.length === 0 && draft.isFolder(join(root, 'src')) ? [join(root, 'src')] : homes
}

/** The source folder of an app whose tool has no notion of one. It throws rather than guess. */
export function chooseFolder(
  draft: Draft,
  { tool }: Framework,
  setup: Setup,
  starts: Start[],
  mappings: Mapping[],
): string {
  const files = starts.length > 0 ? [] : ownFiles(draft)
  const witnesses =
    starts.length > 0
      ? starts.map(({ input }) => input)
      : files.filter((file) => file.endsWith('.vue'))
  const front = linkedFrom(draft, join(setup.root, 'index.html'), setup.root, mappings)
  const candidates = sourceFoldersOf(
    draft,
    setup.root,
    mappings,
    witnesses,
    witnesses.find((file) => front.includes(file)),
  )

  // Once Vibe is set up, its aliases hold the answer that the user gave.
  const components = readConfig(draft)?.aliases.components
  const chosen = components && resolveAlias(mappings, components)?.folder
  if (chosen) return candidates.find((folder) => isInside(folder, chosen)) ?? dirname(chosen)

  if (!components && (tool ? witnesses : starts).length === 0) refuseSeveralApps(draft)
  const [only, another] = candidates
  if (only && !another) return only
  const isEmpty = !only && files.every((file) => dirname(file) === draft.root)
  if (isEmpty) return join(setup.root, 'src')
  throw new UnknownSourceError(
    draft,
    only
      ? candidates
      : draft.folders('.', 1).filter((folder) => files.some((file) => isInside(folder, file))),
  )
}

export function refuseUnusableFolder(draft: Draft, folder: string): void {
  if (draft.isFolder(folder) && isInside(draft.root, folder)) return
  const cause = draft.isFolder(folder)
    ? `${folder} is outside ${draft.root}`
    : `There is no folder ${folder}`
  throw new VibeError('no-folder', `${cause}.`, "Give --src the folder of the app's own code.")
}
