import { dirname, join } from 'node:path'
import { tsconfigMappings, type Mapping } from '../../../project/aliases.ts'
import type { SourceLayout } from '../../../project/bundler.ts'
import type { Draft } from '../../../project/draft.ts'
import { isInside, relativeImport } from '../../../project/paths.ts'
import { configPath, pathsBase, tsconfigsFor, type Tsconfig } from '../../../project/tsconfig.ts'
import { manifestFolder } from '../../../project/workspace.ts'
import { setJsonValue } from '../../../transform/json.ts'
import type { Findings } from '../../plan.ts'

/** Shared settings that are known to have no `paths`. */
const pathless = /^(@vue\/tsconfig|@tsconfig\/|astro\/|@electron-toolkit\/|\.)/

/** Adds an alias to every config that checks the source folder and lacks it. */
export function teachTypeScript(
  draft: Draft,
  findings: Findings,
  mapping: Mapping,
  source: SourceLayout,
): void {
  const current = (): Tsconfig[] => tsconfigsFor(draft, source.folder)
  const [first] = current()
  const lacks = (config: Tsconfig): boolean =>
    !tsconfigMappings(config).some(({ prefix }) => prefix === mapping.prefix)
  // The other apps under a shared config may mean something else by the usual aliases.
  const isShared = first && !isInside(draft.root, first.file) && /^[@~]\/$/.test(mapping.prefix)

  if (!first || (isShared && lacks(first))) {
    const parent = first?.file ?? (source.isTyped && join(manifestFolder(draft), 'tsconfig.json'))
    const fields = parent
      ? { extends: relativeImport(draft.root, parent), include: ['**/*', '**/*.vue'] }
      : {}
    const text = Object.entries(fields).reduce(
      (json, [key, value]) => setJsonValue(json, [key], value),
      '',
    )
    draft.write(source.isTyped ? 'tsconfig.json' : 'jsconfig.json', text)
  }

  for (const { file } of current()) {
    // Read again, since it may extend one that has just been edited.
    const config = current().find((each) => each.file === file)
    if (!config || !lacks(config)) continue
    addPath(draft, config, mapping)
    const unread =
      config.paths?.file === file ? undefined : config.missing.find((name) => !pathless.test(name))
    if (unread) {
      findings.notes.push(
        `${draft.relative(file)} extends ${unread}, which is not installed. If that sets "paths", repeat them beside the new one.`,
      )
    }
  }
}

function addPath(draft: Draft, config: Tsconfig, { prefix, folder }: Mapping): void {
  const base = config.baseUrl ?? dirname(config.file)
  const from = (path: string): string => relativeImport(base, path).replace(/\/$/, '')
  // `paths` does not merge with what it extends, so the inherited ones are repeated beside ours.
  const inherited = Object.entries(
    config.paths?.file === config.file ? {} : (config.paths?.patterns ?? {}),
  ).map(([pattern, targets]): [string, string[]] => [
    pattern,
    targets.map((target) => from(configPath(pathsBase(config), dirname(config.file), target))),
  ])

  let text = draft.read(config.file) ?? ''
  for (const [pattern, targets] of [...inherited, [`${prefix}*`, [`${from(folder)}/*`]] as const]) {
    text = setJsonValue(text, ['compilerOptions', 'paths', pattern], targets)
  }
  draft.write(config.file, text)
}
