import { testedRange } from '../../../package-info.ts'
import { majorOf, rangeOf, type App } from '../../../project/app.ts'
import { readConfigFile } from '../../../project/config-files.ts'
import type { Framework } from '../../../project/framework.ts'
import { declaredRange, readManifest } from '../../../project/manifest.ts'
import { readNuxt } from '../../../project/nuxt-config.ts'
import { splitSpecifier } from '../../../project/package-files.ts'
import { isInside } from '../../../project/paths.ts'
import { readSetup } from '../../../project/setup.ts'
import { tools } from '../../../project/tools.ts'
import { packageFolder } from '../../../project/workspace.ts'
import { addNamedPlugin, addTailwindPlugin } from '../../../transform/config/edit.ts'
import { isOpen, itemsOf, usesPackage, valueAt } from '../../../transform/config/read.ts'
import { is, type Value } from '../../../transform/config/values.ts'
import { requirePackage } from '../../needs/packages.ts'
import type { Findings } from '../../plan.ts'
import {
  asLines,
  byHandMessage,
  editAcrossFiles,
  memberLine,
  type ConfigEdit,
} from './config-edits.ts'
import { findPostcssConfig, planPostcss, postcssPlugin, postcssRunsTailwind } from './postcss.ts'
import { vueConfigs } from './vue-configs.ts'

const vitePlugin = '@tailwindcss/vite'
/** Modules and plugins that run Tailwind themselves. */
const bringers =
  /^(@nuxt\/ui(-pro)?(\/vite)?|@nuxtjs\/tailwindcss|@rsbuild\/plugin-tailwindcss|@tailwindcss\/webpack)$/

/** Installs Tailwind and has the bundler run it, unless something already does. */
export async function planTailwind(
  app: App,
  findings: Findings,
  framework: Framework,
): Promise<void> {
  const { draft } = app
  const need = async (packageName: string | undefined): Promise<void> => {
    if (!packageName || rangeOf(app, packageName)) return
    // Tailwind's packages are released together, so a plugin takes the range of the core.
    const core =
      rangeOf(app, 'tailwindcss')?.match(/^[\^~]?4[\d.]*$/)?.[0] ?? testedRange('tailwindcss')
    await requirePackage(app, findings, `${packageName}@${core}`, { dev: true })
  }
  await need('tailwindcss')

  if (framework.name === 'nuxt' && framework.configFile && !draft.exists(framework.configFile)) {
    draft.write(framework.configFile, 'export default defineNuxtConfig({})\n')
  }
  const files = vueConfigs(draft, framework)
  for (const file of files.length > 0 ? files : [undefined]) {
    await need(planConfig(app, findings, framework, file, files.length > 1))
  }
}

/** Has one config run Tailwind, and gives the package that the app needs for that. */
function planConfig(
  app: App,
  findings: Findings,
  framework: Framework,
  file: string | undefined,
  isOneOfSeveral: boolean,
): string | undefined {
  const { draft } = app
  const { tool, cwd } = framework
  const setup = readSetup(draft, framework, file)
  if (usesPackage(setup.config, bringers)) return undefined

  for (const name of [vitePlugin, postcssPlugin]) {
    if (!usesPackage(setup.config, new RegExp(`^${name}$`))) continue
    // A layer or a package of the workspace that names the plugin also depends on it.
    const own = file
      ? readConfigFile(draft, file, cwd).files.filter((each) => isInside(draft.root, each))
      : []
    return own.some((each) => draft.read(each)?.includes(name)) ? name : undefined
  }
  if (
    file &&
    tool === 'webpack' &&
    !isOpen(setup.config) &&
    !usesPackage(setup.config, /postcss/)
  ) {
    findings.warnings.push(
      `${draft.relative(file)} does not run PostCSS, which Tailwind needs. Install postcss-loader, and add it to the end of "use" in the rule for CSS.`,
    )
  }
  const postcssFile = findPostcssConfig(app, framework, setup)
  if (postcssFile && postcssRunsTailwind(app, postcssFile, cwd)) {
    return draft.read(postcssFile)?.includes(postcssPlugin) ? postcssPlugin : undefined
  }

  const vite = tool && tools[tool].vite
  // The first version of Quasar's CLI has a Vite that is too old for the plugin.
  const takesPlugin = !rangeOf(app, '@quasar/app-webpack') && majorOf(app, '@quasar/app-vite') !== 1
  if (file && tool === 'quasar' && takesPlugin) {
    const path = ['build', 'vitePlugins']
    const edit: ConfigEdit = (source, place) =>
      addNamedPlugin(source, path, vitePlugin, 'element', place)
    if (!editAcrossFiles(draft, file, cwd, edit))
      findings.warnings.push(
        byHandMessage(draft, file, [memberLine(path, `[['${vitePlugin}', {}]]`)]),
      )
    return vitePlugin
  }
  if (!file || !vite) return planPostcss(app, findings, framework, postcssFile)

  const path = [...vite, 'plugins']
  const lines = [`import tailwindcss from '${vitePlugin}'`, memberLine(path, '[tailwindcss()]')]
  const unread = framework.name === 'nuxt' ? readNuxt(app, framework).unread : []
  const provider = likelyProvider(app, setup.config, path, unread)
  if (provider) {
    findings.notes.push(
      `${provider} seems to run Tailwind. If it does not, add this to ${draft.relative(file)}:${asLines(lines)}`,
    )
    return undefined
  }
  const edit: ConfigEdit = (source, place) => addTailwindPlugin(source, path, place)
  if (!editAcrossFiles(draft, file, cwd, edit, isOneOfSeveral))
    findings.warnings.push(byHandMessage(draft, file, lines))
  return vitePlugin
}

/** A package that the config leans on, whose code is not read, and that shows signs of running Tailwind. */
function likelyProvider(
  app: App,
  config: Value,
  path: string[],
  unreadLayers: string[],
): string | undefined {
  const { draft } = app
  const sourcesOf = (value: Value): string[] =>
    itemsOf(value).flatMap((item) => {
      const opaque = is(item, 'table') ? item.rest : item
      return is(opaque, 'unknown') && opaque.from !== 'global'
        ? (splitSpecifier(opaque.from ?? '')?.name ?? [])
        : []
    })
  const wrappers = [...sourcesOf(config), ...unreadLayers]
  const modules = itemsOf(valueAt(config, ['modules'])).flatMap((item) =>
    typeof item === 'string' ? (splitSpecifier(item)?.name ?? []) : [],
  )
  const hasOnlyCore =
    rangeOf(app, 'tailwindcss') && !rangeOf(app, vitePlugin) && !rangeOf(app, postcssPlugin)

  return [...wrappers, ...sourcesOf(valueAt(config, path)), ...modules].find((name) => {
    const folder = packageFolder(draft, draft.root, name)
    if (!folder) return wrappers.includes(name) && hasOnlyCore
    const { dependencies, peerDependencies } = readManifest(draft, folder) ?? {}
    return (
      declaredRange({ dependencies, peerDependencies }, vitePlugin) &&
      (wrappers.includes(name) || !rangeOf(app, vitePlugin))
    )
  })
}
