import { join } from 'node:path'
import type { App } from '../../../project/app.ts'
import { readConfigFile } from '../../../project/config-files.ts'
import type { Framework } from '../../../project/framework.ts'
import { readManifest } from '../../../project/manifest.ts'
import { ancestors, isInside } from '../../../project/paths.ts'
import type { Setup } from '../../../project/setup.ts'
import { postcssConfigs, tools } from '../../../project/tools.ts'
import { addNamedPlugin } from '../../../transform/config/edit.ts'
import { partsOf, usesPackage, valueAt } from '../../../transform/config/read.ts'
import { is } from '../../../transform/config/values.ts'
import { setJsonValue } from '../../../transform/json.ts'
import type { Findings } from '../../plan.ts'
import { byHandMessage, editAcrossFiles, type ConfigEdit } from './config-edits.ts'

export const postcssPlugin = '@tailwindcss/postcss'

/** The PostCSS config that the bundler would load. Nuxt, and Vite with options of its own, load none. */
export function findPostcssConfig(
  { draft, workspaceRoot }: App,
  { name, tool = 'vite' }: Framework,
  { config, root }: Setup,
): string | undefined {
  const inline = valueAt(config, [...(tools[tool].vite ?? []), 'css', 'postcss'])
  if (name === 'nuxt' || is(inline, 'table')) return undefined
  const start = typeof inline === 'string' ? draft.absolute(inline) : root
  return ancestors(start)
    .filter((folder) => isInside(workspaceRoot, folder) && !draft.exists(folder))
    .map((folder) =>
      readManifest(draft, folder)?.postcss
        ? join(folder, 'package.json')
        : draft.find(postcssConfigs.map((each) => join(folder, each))),
    )
    .find(Boolean)
}

function isScript(file: string): boolean {
  return /\.[cm]?[jt]s$/.test(file)
}

export function postcssRunsTailwind({ draft }: App, file: string, cwd: string): boolean {
  if (!isScript(file) && !file.endsWith('package.json'))
    return draft.read(file)?.includes(postcssPlugin) ?? false
  const { value } = readConfigFile(draft, file, cwd)
  return usesPackage(
    isScript(file) ? value : valueAt(value, ['postcss']),
    /^@tailwindcss\/postcss$/,
  )
}

/** The lines for a config whose plugins are a list. */
function asList(source = ''): string[] {
  return source.includes('module.exports')
    ? [`plugins: [require('${postcssPlugin}')]`]
    : [`import tailwindcss from '${postcssPlugin}'`, 'plugins: [tailwindcss]']
}

/** Every other bundler runs PostCSS. */
export function planPostcss(
  { draft }: App,
  findings: Findings,
  { tool, cwd }: Framework,
  file: string | undefined,
): string {
  const plugins = `plugins: { '${postcssPlugin}': {} }`
  if (!file && tool === 'vue-cli') {
    // Vue CLI does not look for `.mjs`, and runs Autoprefixer only while there is no config.
    draft.write(
      '.postcssrc.json',
      setJsonValue('', ['plugins'], { [postcssPlugin]: {}, autoprefixer: {} }),
    )
  } else if (!file) {
    draft.write('postcss.config.mjs', `export default {\n  ${plugins},\n}\n`)
  } else {
    const { value } = readConfigFile(draft, file, cwd)
    const path = file.endsWith('package.json') ? ['postcss', 'plugins'] : ['plugins']
    // Tailwind must come before a plugin that inlines imports, and an edit adds it last.
    const canBeLast =
      is(valueAt(value, path), 'table') && !partsOf(valueAt(value, path)).includes('postcss-import')
    const edit: ConfigEdit = (source, place) =>
      isScript(place.file)
        ? addNamedPlugin(source, path, postcssPlugin, 'property', place)
        : setJsonValue(source, [...path, postcssPlugin], {})
    const isJson = draft.read(file)?.trimStart().startsWith('{')
    if (!canBeLast || !(isScript(file) || isJson) || !editAcrossFiles(draft, file, cwd, edit))
      findings.warnings.push(
        byHandMessage(
          draft,
          file,
          is(valueAt(value, path), 'list') ? asList(draft.read(file)) : [plugins],
        ),
      )
  }
  return postcssPlugin
}
