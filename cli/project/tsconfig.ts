import { dirname, isAbsolute, join, resolve } from 'node:path'
import type { Draft } from './draft.ts'
import { ancestors, isInside } from './paths.ts'

interface RawTsconfig {
  extends?: string | string[]
  references?: { path?: string }[]
  files?: string[]
  include?: string[]
  compilerOptions?: { baseUrl?: string; paths?: Record<string, string[]> }
}

/** A tsconfig or jsconfig with its `extends` followed, and every path made absolute. */
export interface Tsconfig {
  file: string
  baseUrl?: string
  /** `paths` as written, and the file that wrote them. */
  paths?: { file: string; patterns: Record<string, string[]> }
  /** Folders that `include` and `files` reach into. Absent when it takes all below itself. */
  covers?: string[]
}

// get-tsconfig reads neither UTF-16 nor planned edits, and throws before `npm install` has run.
function load(draft: Draft, file: string, top: string, seen: string[] = []): Tsconfig {
  const raw = rawOf(draft, file)
  const folder = dirname(file)
  const locate = (path: string): string => resolve(folder, path.replace('${configDir}', top))

  const inherited = [raw.extends ?? []]
    .flat()
    .flatMap((name) => findExtended(draft, folder, name) ?? [])
    .filter((parent) => !seen.includes(parent))
    .map((parent) => load(draft, parent, top, [...seen, file]))
  const { baseUrl, paths } = raw.compilerOptions ?? {}
  const globs = (raw.include ?? raw.files) && [...(raw.include ?? []), ...(raw.files ?? [])]

  return Object.assign(
    {},
    ...inherited,
    baseUrl !== undefined && { baseUrl: locate(baseUrl) },
    paths && { paths: { file, patterns: paths } },
    globs && { covers: globs.flatMap(folderOfGlob).map(locate) },
    { file },
  )
}

/** The folder that a glob reaches into. One like `vite.config.*` reaches into none. */
function folderOfGlob(glob: string): string[] {
  const [before = '', ...after] = glob.split('**')
  if (after.length > 0) return [before]
  return /^[^/]*\*[^/]*$/.test(glob) ? [] : [glob.replace(/\/[^/]*\*.*/, '')]
}

function rawOf(draft: Draft, file: string): RawTsconfig {
  // TypeScript takes a file that is empty, or all comments, as `{}`.
  return draft.read(file)?.includes('{') ? ((draft.readJson(file) ?? {}) as RawTsconfig) : {}
}

function findExtended(draft: Draft, folder: string, name: string): string | undefined {
  const bases =
    /^\.\.?[\\/]/.test(name) || isAbsolute(name)
      ? [resolve(folder, name)]
      : ancestors(folder).map((parent) => join(parent, 'node_modules', name))
  return draft.find(bases.flatMap((base) => [base, `${base}.json`, join(base, 'tsconfig.json')]))
}

/** The project's config, then every config that it references. */
export function readTsconfigs(draft: Draft): Tsconfig[] {
  const root = draft.find(['tsconfig.json', 'jsconfig.json'])
  const files = new Set(root ? [root] : [])
  for (const file of files) {
    for (const { path = '' } of rawOf(draft, file).references ?? []) {
      const target = resolve(dirname(file), path)
      const found = draft.find([target, join(target, 'tsconfig.json')])
      if (found) files.add(found)
    }
  }
  return [...files].map((file) => load(draft, file, dirname(file)))
}

/** The config under which TypeScript checks the files in `folder`. */
export function tsconfigFor(configs: Tsconfig[], folder: string): Tsconfig | undefined {
  const covering = configs.find(({ file, covers = [dirname(file)] }) =>
    covers.some((path) => isInside(path, folder)),
  )
  return covering ?? configs[0]
}

/** The folder that a config's `paths` are relative to. */
export function pathsBase({ file, baseUrl, paths }: Tsconfig): string {
  return baseUrl ?? dirname(paths?.file ?? file)
}
