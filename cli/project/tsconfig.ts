import { basename, dirname, isAbsolute, join, resolve, sep } from 'node:path'
import type { Draft } from './draft.ts'
import { packagePaths } from './package-files.ts'
import { ancestors, isInside } from './paths.ts'
import { findWorkspaceRoot } from './workspace.ts'

interface RawTsconfig {
  extends?: string | string[]
  references?: { path?: string }[]
  files?: string[]
  include?: string[]
  exclude?: string[]
  compilerOptions?: { baseUrl?: string | null; paths?: Record<string, string[]> | null }
}

/** A tsconfig or jsconfig with its `extends` followed, and every path made absolute. */
export interface Tsconfig {
  file: string
  baseUrl?: string
  /** `paths` as written, and the file that wrote them. */
  paths?: { file: string; patterns: Record<string, string[]> }
  files?: string[]
  include?: string[]
  exclude?: string[]
  /** The configs that it extends, however indirectly. */
  parents: string[]
  /** What it extends that is not there, such as a package that is not installed. */
  missing: string[]
}

/** A path in a config. `${configDir}` is the folder of the config in use, not of the one that says it. */
export function configPath(base: string, top: string, path: string): string {
  return resolve(
    base,
    path.replaceAll('\\', '/').replace(/^\$\{configDir\}/, () => top),
  )
}

// get-tsconfig reads neither UTF-16 nor planned edits, and throws before `npm install` has run.
function load(draft: Draft, file: string, top = dirname(file), seen: string[] = []): Tsconfig {
  const raw = rawOf(draft, file)
  const folder = dirname(file)
  const locate = (path: string): string => configPath(folder, top, String(path))

  const extended = [raw.extends ?? []]
    .flat()
    .map((name) => ({ name, found: findExtended(draft, folder, String(name)) }))
  const inherited = extended.flatMap(({ found }) =>
    found && !seen.includes(found) ? [load(draft, found, top, [...seen, file])] : [],
  )
  const { baseUrl, paths } = raw.compilerOptions ?? {}

  return Object.assign(
    {},
    ...inherited,
    // `null` takes back what was inherited.
    baseUrl !== undefined && { baseUrl: baseUrl === null ? undefined : locate(baseUrl) },
    paths !== undefined && { paths: paths ? { file, patterns: paths } : undefined },
    ...(['files', 'include', 'exclude'] as const).map(
      (key) => Array.isArray(raw[key]) && { [key]: raw[key].map(locate) },
    ),
    {
      file,
      parents: inherited.flatMap((parent) => [parent.file, ...parent.parents]),
      missing: [
        ...extended.flatMap(({ name, found }) => (found ? [] : [name])),
        ...inherited.flatMap((parent) => parent.missing),
      ],
    },
  )
}

function rawOf(draft: Draft, file: string): RawTsconfig {
  // TypeScript takes a file that is empty, or all comments, as `{}`.
  return draft.read(file)?.includes('{') ? ((draft.readJson(file) ?? {}) as RawTsconfig) : {}
}

function findExtended(draft: Draft, folder: string, name: string): string | undefined {
  const findAmong = (bases: string[]): string | undefined =>
    draft.find(bases.flatMap((base) => [base, `${base}.json`, join(base, 'tsconfig.json')]))
  if (/^\.\.?([\\/]|$)/.test(name) || isAbsolute(name))
    return findAmong([resolve(folder, name.replaceAll('\\', '/'))])

  const exported = packagePaths(draft, folder, name, {
    conditions: ['node', 'require', 'types'],
    fields: ['tsconfig'],
  })
  return (
    findAmong(exported.filter((path) => !/\.[cm]?[jt]s$/.test(path))) ??
    findAmong(ancestors(folder).map((parent) => join(parent, 'node_modules', name)))
  )
}

/** A config, then every config that it references. */
function withReferences(draft: Draft, root: string): Tsconfig[] {
  const files = new Set([root])
  for (const file of files) {
    for (const { path = '' } of rawOf(draft, file).references ?? []) {
      const target = resolve(dirname(file), path)
      const found = draft.find([target, join(target, 'tsconfig.json')])
      if (found) files.add(found)
    }
  }
  return [...files].map((file) => load(draft, file))
}

/** TypeScript's globs have only `*`, `?` and `**`, and a folder stands for all that is below it. */
function matches(glob: string, file: string): boolean {
  const pattern = glob
    .split(sep)
    .map((part) =>
      part === '**'
        ? '(/[^/.][^/]*)*'
        : `/${part
            .replace(/[.+^${}()|[\]\\]/g, '\\$&')
            .replaceAll('?', '[^/]')
            .replaceAll('*', '[^/]*')}`,
    )
    .join('')
  const below = /[*?]/.test(basename(glob)) && basename(glob) !== '**' ? '' : '(/.*)?'
  return new RegExp(`^${pattern}${below}$`).test(`/${file.replaceAll(sep, '/')}`)
}

/** Whether a config takes in the files that Vibe would put in a source folder. */
function covers(
  { file, files, include = files ? [] : [dirname(file)], exclude = [] }: Tsconfig,
  folder: string,
): boolean {
  return ['index.ts', 'index.js', 'Item.vue']
    .map((name) => join(folder, 'components/vibe/item', name))
    .some(
      (path) =>
        include.some((glob) => matches(glob, path)) && !exclude.some((glob) => matches(glob, path)),
    )
}

function isForTools({ file }: Tsconfig): boolean {
  return /[.-](vitest|test|tests|spec|jest|cypress(-ct)?|e2e|storybook|eslint|node)\./.test(
    basename(file),
  )
}

/**
 * The configs under which the files in `folder` are checked, the app's own before those of its
 * tests. As in an editor, the nearest config that takes them in, itself or by a reference, decides.
 */
export function tsconfigsFor(draft: Draft, folder: string): Tsconfig[] {
  const top = findWorkspaceRoot(draft)
  const folders = ancestors(folder).filter((each) => isInside(top, each))
  let nearest: Tsconfig[] | undefined

  for (const each of folders) {
    const root = draft.find([join(each, 'tsconfig.json'), join(each, 'jsconfig.json')])
    const isOwn = isInside(draft.root, each)
    if (nearest && !isOwn) break
    const configs = root ? withReferences(draft, root) : isOwn ? namedConfigs(draft, each) : []

    const rank = (config: Tsconfig): number =>
      Number(isForTools(config)) * 2 +
      Number(configs.some(({ file }) => config.parents.includes(file)))
    const covering = configs
      .filter((config) => covers(config, folder))
      .sort((a, b) => rank(a) - rank(b))
    // A library's settings in a file such as tsconfig.base.json are not a project of their own.
    const projects = root
      ? covering
      : covering.filter((config) => config.include && !isForTools(config))
    if (projects.length > 0) return projects
    if (root && isOwn) nearest ??= listsFolder(configs, folder)
  }
  return (
    nearest ??
    draft
      .folders('.', 1)
      .flatMap((each) => namedConfigs(draft, each))
      .filter((config) => config.include && covers(config, folder))
  )
}

/** The configs in a folder that no editor would find, and that a script must name. */
function namedConfigs(draft: Draft, folder: string): Tsconfig[] {
  return draft
    .list(folder)
    .filter((name) => /^tsconfig(\..+)?\.json$/.test(name))
    .map((name) => load(draft, join(folder, name)))
}

/** With no config that takes in a whole folder, the one that names something in it, else the first. */
function listsFolder(configs: Tsconfig[], folder: string): Tsconfig[] {
  const naming = configs.filter(
    (config) =>
      !isForTools(config) &&
      [...(config.files ?? []), ...(config.include ?? [])].some((path) => isInside(folder, path)),
  )
  return (naming.length > 0 ? naming : configs).slice(0, 1)
}

/** The project's own config, if all it does is list others. Its `paths` show what the user meant. */
export function solutionTsconfig(draft: Draft): Tsconfig | undefined {
  const config = draft.exists('tsconfig.json')
    ? load(draft, draft.absolute('tsconfig.json'))
    : undefined
  return config?.files?.length === 0 && !config.include?.length ? config : undefined
}

/** The folder that a config's `paths` are relative to. */
export function pathsBase({ file, baseUrl, paths }: Tsconfig): string {
  return baseUrl ?? dirname(paths?.file ?? file)
}
