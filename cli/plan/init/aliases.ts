import { dirname } from 'node:path'
import {
  resolveAlias,
  tsconfigMappings,
  workspaceMappings,
  type Mapping,
} from '../../project/aliases.ts'
import { rangeOf, type App } from '../../project/app.ts'
import { bundlerMappings } from '../../project/bundler.ts'
import type { Config } from '../../project/config.ts'
import type { Framework } from '../../project/framework.ts'
import { relativeImport } from '../../project/paths.ts'
import { pathsBase, readTsconfigs, tsconfigFor } from '../../project/tsconfig.ts'
import { addViteAlias, readsTsconfigPaths } from '../../transform/config/edit.ts'
import { setJsonValue } from '../../transform/json.ts'
import { requirePackage } from '../packages.ts'
import type { Findings } from '../plan.ts'
import { editConfig } from './config-edits.ts'
import { freeAlias } from './default-aliases.ts'
import type { Survey } from './settings.ts'

/** Makes every alias in the settings known to both TypeScript and the bundler. */
export async function planAliases(
  app: App,
  findings: Findings,
  framework: Framework,
  survey: Survey,
  config: Config,
): Promise<void> {
  const used = new Set<Mapping>()
  const mappings = [...survey.mappings]

  for (const alias of Object.values(config.aliases)) {
    if (!resolveAlias(mappings, alias)) mappings.push(...workspaceMappings(app, alias))
    const head = alias.split('/')[0] ?? ''
    if (!resolveAlias(mappings, alias) && ['@', '~', freeAlias(mappings)].includes(head)) {
      mappings.push({ prefix: `${head}/`, folder: survey.source.folder, origin: 'bundler' })
    }
    const mapping = resolveAlias(mappings, alias)?.mapping
    if (mapping?.origin === 'tsconfig' || mapping?.origin === 'bundler') used.add(mapping)
  }

  for (const mapping of used) {
    if (framework.name !== 'nuxt') teachTypeScript(app, mapping, survey.source.folder)
    await teachBundler(app, findings, framework, mapping, config.typescript)
  }
}

function teachTypeScript({ draft }: App, { prefix, folder }: Mapping, sourceFolder: string): void {
  const tsconfig = tsconfigFor(readTsconfigs(draft), sourceFolder) ?? {
    file: draft.absolute('jsconfig.json'),
  }
  if (tsconfigMappings(tsconfig).some((mapping) => mapping.prefix === prefix)) return

  const base = tsconfig.baseUrl ?? dirname(tsconfig.file)
  const from = (path: string): string => relativeImport(base, path).replace(/\/$/, '')
  // `paths` does not merge with what it extends, so the inherited ones are repeated beside ours.
  const inherited = Object.entries(
    tsconfig.paths?.file === tsconfig.file ? {} : (tsconfig.paths?.patterns ?? {}),
  ).map(([pattern, targets]): [string, string[]] => [
    pattern,
    targets.map((target) => from(draft.absolute(`${pathsBase(tsconfig)}/${target}`))),
  ])

  let text = draft.read(tsconfig.file) ?? ''
  for (const [pattern, targets] of [...inherited, [`${prefix}*`, [`${from(folder)}/*`]] as const]) {
    text = setJsonValue(text, ['compilerOptions', 'paths', pattern], targets)
  }
  draft.write(tsconfig.file, text)
}

async function teachBundler(
  app: App,
  findings: Findings,
  { name, configFile }: Framework,
  { prefix, folder }: Mapping,
  isTyped: boolean,
): Promise<void> {
  const { draft } = app
  const alias = prefix.slice(0, -1)
  const path = relativeImport(draft.root, folder)
  // Nuxt has its aliases built in, and Astro reads the tsconfig.
  if (
    name === 'nuxt' ||
    name === 'astro' ||
    bundlerMappings(draft).some((each) => each.prefix === prefix)
  )
    return
  if (!configFile)
    return void findings.notes.push(`Your bundler must resolve "${alias}" to ${path}.`)
  if (readsTsconfigPaths(draft.read(configFile) ?? '')) return

  editConfig(draft, findings, configFile, (source) => addViteAlias(source, alias, path), [
    "import { fileURLToPath } from 'node:url'",
    `resolve: { alias: { '${alias}': fileURLToPath(new URL('${path}', import.meta.url)) } }`,
  ])
  if (isTyped && configFile.endsWith('ts') && !rangeOf(app, '@types/node')) {
    await requirePackage(app, findings, '@types/node', { dev: true })
  }
}
