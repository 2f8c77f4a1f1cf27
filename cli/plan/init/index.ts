import { refuseUnsupportedApp, type App } from '../../project/app.ts'
import { bundlerMappings, findSource } from '../../project/bundler.ts'
import { configFile, readConfig, type Config } from '../../project/config.ts'
import { detectFramework } from '../../project/framework.ts'
import { loadProject, readMappings, type Project } from '../../project/project.ts'
import { readRecord } from '../../project/records.ts'
import { readShadcnSettings } from '../../project/shadcn.ts'
import type { RegistryClient } from '../../registry/client.ts'
import { setJsonValue } from '../../transform/json.ts'
import { planAdd } from '../add.ts'
import { locateFile } from '../placement.ts'
import type { Findings } from '../plan.ts'
import { planAliases } from './aliases.ts'
import { planNuxtModule } from './nuxt.ts'
import { chooseSettings, type InitOptions, type Survey } from './settings.ts'
import { findStylesheet, inspect, planStylesheet } from './stylesheet.ts'
import { planTailwind } from './tailwind.ts'
import { refuseOldToolchain, toolchainWarnings } from './toolchain.ts'

export type { InitOptions }

/** Plans whatever the app lacks. On an app that lacks nothing, it plans nothing. */
export async function planInit(
  app: App,
  findings: Findings,
  client: RegistryClient,
  options: InitOptions = {},
): Promise<Project> {
  const { draft } = app
  const existing = readConfig(draft)
  refuseUnsupportedApp(app)

  const framework = detectFramework(draft)
  refuseOldToolchain(app, framework)
  const source = await findSource(draft, framework)
  const named =
    options.css ??
    existing?.tailwind.css ??
    draft.find([readShadcnSettings(draft).tailwind.css ?? ''])
  const stylesheet = named ? draft.absolute(named) : findStylesheet(draft, framework, source)
  const mappings = [...(await readMappings(app)), ...bundlerMappings(draft)]
  const survey: Survey = { source, stylesheet, mappings, prefix: inspect(draft, stylesheet).prefix }

  const config = chooseSettings(app, existing, survey, options)
  writeConfig(app, existing, config)
  await planTailwind(app, findings, framework)
  await planAliases(app, findings, framework, survey, config)

  const project = await loadProject(app, config)
  if (!readRecord(draft, 'tokens')) {
    // Recorded as asked for, so that it outlives every other item, but the user did not name it.
    await planAdd(project, findings, client, [await client.essential('tokens')])
    findings.items.forEach((item) => (item.requested = false))
  }
  const [tokens] = readRecord(draft, 'tokens')?.files ?? []
  if (tokens) {
    const path = locateFile(project, tokens)
    if (!draft.exists(path) && tokens.content) draft.write(path, tokens.content)
    planStylesheet(draft, findings, framework, source, stylesheet, path, config.tailwind.prefix)
  }

  if (framework.name === 'nuxt') planNuxtModule(project)
  findings.warnings.push(...toolchainWarnings(project, framework))
  return project
}

function writeConfig({ draft }: App, existing: Config | undefined, config: Config): void {
  if (!existing) return draft.write(configFile, `${JSON.stringify(config, null, 2)}\n`)

  const changeable: [string[], (each: Config) => unknown][] = [
    [['typescript'], (each) => each.typescript],
    [['primitives'], (each) => each.primitives],
    [['tailwind', 'css'], (each) => draft.relative(each.tailwind.css)],
    [['tailwind', 'prefix'], (each) => each.tailwind.prefix],
    [['aliases', 'vibe'], (each) => each.aliases.vibe],
  ]
  for (const [path, read] of changeable) {
    if (read(config) !== read(existing))
      draft.write(configFile, setJsonValue(draft.read(configFile) ?? '', path, read(config)))
  }
}
