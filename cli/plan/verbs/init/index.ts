import { refuseUnsupportedApp, type App } from '../../../project/app.ts'
import { bundlerMappings, findSource } from '../../../project/bundler.ts'
import { configFile, readConfig, type Config } from '../../../project/config.ts'
import { detectFramework } from '../../../project/framework.ts'
import { loadProject, readMappings, type Project } from '../../../project/project.ts'
import type { Sheet } from '../../../project/styles/sheets.ts'
import type { RegistryClient } from '../../../registry/client.ts'
import { setJsonValue } from '../../../transform/json.ts'
import type { Findings } from '../../plan.ts'
import { planAliases } from './aliases.ts'
import { ignoreWarnings } from './ignored.ts'
import { planNuxtModule } from './nuxt.ts'
import { chooseSettings, type InitOptions, type Survey } from './settings.ts'
import { chooseStyling } from './styles/choice.ts'
import { planStylesheets, surveyStyles } from './styles/index.ts'
import { planTailwind } from './tailwind.ts'
import { listOf, teachCn } from './teach-cn.ts'
import { refuseOldToolchain, toolchainWarnings } from './toolchain.ts'

export type { InitOptions }

/** Plans whatever the app lacks. On an app that lacks nothing, it plans nothing. */
export async function planInit(
  app: App,
  findings: Findings,
  client: RegistryClient,
  options: InitOptions = {},
): Promise<Project> {
  const { project, sheets } = await planSetUp(app, findings, client, options)
  const { learnt } = await teachCn(project, findings, client, sheets)
  if (learnt.length > 0)
    findings.notes.push(
      `\`cn\` is told of your theme's ${listOf(learnt)}, so that such classes merge.`,
    )
  return project
}

/** All that `init` plans but what it tells `cn`. `sheets` are the app's stylesheets as they were. */
export async function planSetUp(
  app: App,
  findings: Findings,
  client: RegistryClient,
  options: InitOptions = {},
): Promise<{ project: Project; sheets: Sheet[] }> {
  const { draft } = app
  const stored = readConfig(draft)
  // What `vibe adopt` wrote settles nothing about styles.
  const existing = stored?.initialised === false ? undefined : stored
  refuseUnsupportedApp(app)

  const framework = detectFramework(draft)
  refuseOldToolchain(app, framework)
  const source = await findSource(draft, framework, options.src)
  const mappings = [...(await readMappings(app, source.folder)), ...bundlerMappings(draft)]
  const survey: Survey = { source, mappings }
  const styling = surveyStyles({ app, findings, framework, source }, mappings, existing, options)

  const tailwind = chooseStyling(styling, existing?.tailwind, options)
  const config = chooseSettings(app, stored, survey, tailwind, options)
  writeConfig(app, stored, config)
  await planTailwind(app, findings, framework)
  await planAliases(app, findings, framework, survey, config)

  const project = await loadProject(app, config, source.folder)
  await planStylesheets(styling, project, client, existing)

  if (framework.name === 'nuxt') planNuxtModule(project)
  findings.warnings.push(...toolchainWarnings(project, framework), ...ignoreWarnings(project))
  return { project, sheets: styling.look.sheets }
}

function writeConfig({ draft }: App, existing: Config | undefined, config: Config): void {
  if (!existing) return draft.write(configFile, `${JSON.stringify(config, null, 2)}\n`)

  const changeable: [string[], (each: Config) => unknown][] = [
    [['version'], (each) => each.version],
    [['initialised'], (each) => each.initialised ?? true],
    [['typescript'], (each) => each.typescript],
    [['primitives'], (each) => each.primitives],
    [['tailwind', 'css'], (each) => draft.relative(each.tailwind.css)],
    [['tailwind', 'prefix'], (each) => each.tailwind.prefix],
    [['tailwind', 'isolated'], (each) => each.tailwind.isolated ?? false],
    [['tailwind', 'rem'], (each) => each.tailwind.rem ?? 16],
    [['aliases', 'vibe'], (each) => each.aliases.vibe],
  ]
  for (const [path, read] of changeable) {
    if (read(config) !== read(existing))
      draft.write(configFile, setJsonValue(draft.read(configFile) ?? '', path, read(config)))
  }
}
