import { dirname } from 'node:path'
import { resolveAlias, rivalOf, workspaceMappings, type Mapping } from '../../../project/aliases.ts'
import { rangeOf, type App } from '../../../project/app.ts'
import { readConfigFile } from '../../../project/config-files.ts'
import type { Config } from '../../../project/config.ts'
import { ownFiles } from '../../../project/entries.ts'
import type { Framework } from '../../../project/framework.ts'
import { isInside, relativeImport } from '../../../project/paths.ts'
import { readSetup } from '../../../project/setup.ts'
import { tools, vitestConfigs } from '../../../project/tools.ts'
import { addViteAlias } from '../../../transform/config/edit.ts'
import { aliasesIn, isOpen, partsOf, usesPackage, valueAt } from '../../../transform/config/read.ts'
import { is, type Value } from '../../../transform/config/values.ts'
import { findImports } from '../../../transform/imports.ts'
import { requirePackage } from '../../needs/packages.ts'
import type { Findings } from '../../plan.ts'
import { byHandMessage, editAcrossFiles, memberLine, type ConfigEdit } from './config-edits.ts'
import type { Survey } from './settings.ts'
import { teachTypeScript } from './tsconfig-paths.ts'
import { vueConfigs } from './vue-configs.ts'

interface Teaching {
  app: App
  findings: Findings
  framework: Framework
  survey: Survey
  config: Config
}

/** Makes every alias in the settings known to TypeScript, the bundler and Vitest. */
export async function planAliases(
  app: App,
  findings: Findings,
  framework: Framework,
  survey: Survey,
  config: Config,
): Promise<void> {
  const { draft } = app
  const { source } = survey
  const used = new Set<Mapping>()
  const mappings = [...survey.mappings]

  for (const alias of Object.values(config.aliases)) {
    const head = alias.split('/')[0] ?? ''
    if (!resolveAlias(mappings, alias)) mappings.push(...workspaceMappings(app, alias))
    if (!resolveAlias(mappings, alias) && ['@', '~', source.freeAlias].includes(head)) {
      mappings.push({ prefix: `${head}/`, folder: source.folder, origin: 'bundler' })
    }
    const mapping = resolveAlias(mappings, alias)?.mapping
    if (mapping && mapping.origin !== 'package') used.add(mapping)
  }

  const teaching = { app, findings, framework, survey, config }
  for (const mapping of used) {
    const rival = rivalOf(mappings, mapping)
    if (rival) {
      const [typed, bundled] = [mapping, rival].map(({ folder }) =>
        relativeImport(draft.root, folder),
      )
      findings.warnings.push(
        `"${mapping.prefix}" leads to ${typed} for TypeScript and to ${bundled} for the bundler. Make them agree.`,
      )
    }
    // Node's own `imports` work in every tool.
    if (mappings.some(({ origin, prefix }) => origin === 'package' && prefix === mapping.prefix))
      continue

    // Nuxt and WXT write a tsconfig of their own, which `paths` here would hide.
    const writesTsconfig =
      mapping.origin === 'framework' || framework.tool === 'nuxt' || framework.tool === 'wxt'
    if (!writesTsconfig) teachTypeScript(draft, findings, mapping, source)
    if (framework.name !== 'nuxt' && framework.name !== 'astro')
      await teachBundler(teaching, mapping)
    await teachVitest(teaching, mapping)
  }
}

/** Whether a config has an alias anywhere, even in what it hands to a function that is not known. */
function mentionsAlias(config: Value, name: string): boolean {
  return partsOf(config).some(
    (part) =>
      is(part, 'table') && aliasesIn(part.members.get('alias')).some((each) => each.name === name),
  )
}

/** Whether Vite takes its aliases from the tsconfig, by its own option or through the plugin. */
function readsTsconfigPaths(config: Value): boolean {
  return (
    usesPackage(config, /tsconfig-paths/) ||
    partsOf(config).some((part) => is(part, 'table') && part.members.get('tsconfigPaths') === true)
  )
}

async function teachBundler(teaching: Teaching, mapping: Mapping): Promise<void> {
  const { app, findings, framework, config } = teaching
  const { draft } = app
  const { tool } = framework
  const name = mapping.prefix.slice(0, -1)
  if (tool === 'rsbuild' && draft.exists('tsconfig.json') && config.typescript) return

  const files = vueConfigs(draft, framework)
  if (!tool || files.length === 0) {
    if (readSetup(draft, framework).aliasNames.includes(name)) return
    return void findings.notes.push(
      `Your bundler must resolve "${name}" to ${relativeImport(draft.root, mapping.folder)}.`,
    )
  }
  for (const file of files) {
    const setup = readSetup(draft, framework, file)
    const isHidden =
      isOpen(valueAt(setup.config, tools[tool].aliases)) && mentionsAlias(setup.config, name)
    if (setup.aliasNames.includes(name) || isHidden || readsTsconfigPaths(setup.config)) continue
    await addAlias(teaching, mapping, file, tools[tool].aliases, files.length > 1)
  }
}

/** With a config of its own, Vitest does not read Vite's. */
async function teachVitest(teaching: Teaching, mapping: Mapping): Promise<void> {
  const { draft } = teaching.app
  const file = draft.find(vitestConfigs)
  if (!file) return
  const config = valueAt(readConfigFile(draft, file, draft.root).value, [])
  const bringsAliases =
    /^(@nuxt\/test-utils|wxt\/testing|astro\/config$|laravel-vite-plugin$|vite-plugin-(ruby|rails)$|rails-vite-plugin$|@quasar\/.*testing)/
  const name = mapping.prefix.slice(0, -1)
  if (
    mentionsAlias(config, name) ||
    readsTsconfigPaths(config) ||
    usesPackage(config, bringsAliases)
  )
    return

  if (valueAt(config, ['test', 'projects']) !== undefined && !isOpen(config)) {
    return void teaching.findings.notes.push(
      `Each project in ${draft.relative(file)} that tests components must resolve "${name}" to ${relativeImport(draft.root, mapping.folder)}.`,
    )
  }
  await addAlias(teaching, mapping, file, ['resolve', 'alias'], false)
}

async function addAlias(
  teaching: Teaching,
  mapping: Mapping,
  file: string,
  path: string[],
  isOneOfSeveral: boolean,
): Promise<void> {
  const { app, findings, framework, config } = teaching
  const { draft } = app
  const name = mapping.prefix.slice(0, -1)
  const folderFrom = (each: string): string =>
    relativeImport(dirname(each), mapping.folder).replace(/(?<=.)\/$/, '')
  const edit: ConfigEdit = (source, place) =>
    addViteAlias(source, name, folderFrom(place.file), path, place)

  if (editAcrossFiles(draft, file, framework.cwd, edit, isOneOfSeveral)) {
    if (config.typescript && file.endsWith('ts') && !rangeOf(app, '@types/node')) {
      await requirePackage(app, findings, '@types/node', { dev: true })
    }
    return
  }
  if (isInUse(teaching, mapping)) {
    return void findings.notes.push(
      `${draft.relative(file)} could not be read in full. Your code imports from "${mapping.prefix}", so it is taken to resolve that.`,
    )
  }
  findings.warnings.push(
    byHandMessage(draft, file, [
      "import { fileURLToPath } from 'node:url'",
      memberLine(
        path,
        `{ '${name}': fileURLToPath(new URL('${folderFrom(file)}', import.meta.url)) }`,
      ),
    ]),
  )
}

/** Whether the app already reaches files other than Vibe's through an alias. */
function isInUse({ app: { draft }, survey, config }: Teaching, { prefix }: Mapping): boolean {
  const aliases = [config.aliases.vibe, config.aliases.lib, config.aliases.composables]
  return ownFiles(
    draft,
    isInside(draft.root, survey.source.folder) ? survey.source.folder : draft.root,
  ).some((file) =>
    findImports(draft.read(file) ?? '', file).some(
      ({ specifier }) =>
        specifier.startsWith(prefix) && !aliases.some((alias) => specifier.startsWith(`${alias}/`)),
    ),
  )
}
