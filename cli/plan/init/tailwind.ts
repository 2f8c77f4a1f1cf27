import { testedRange } from '../../package-info.ts'
import { rangeOf, type App } from '../../project/app.ts'
import { findConfigFile, type Framework } from '../../project/framework.ts'
import { addTailwindPlugin } from '../../transform/config/edit.ts'
import { requirePackage } from '../packages.ts'
import type { Findings } from '../plan.ts'
import { editConfig } from './config-edits.ts'

/** Installs Tailwind and has the bundler run it, unless something already does. */
export async function planTailwind(
  app: App,
  findings: Findings,
  { name, configFile }: Framework,
): Promise<void> {
  const { draft, manifest } = app
  const need = async (packageName: string): Promise<void> => {
    if (rangeOf(app, packageName)) return
    // Tailwind's packages are released together, so a plugin takes the range of the core.
    const core =
      rangeOf(app, 'tailwindcss')?.match(/^[\^~]?4[\d.]*$/)?.[0] ?? testedRange('tailwindcss')
    await requirePackage(app, findings, `${packageName}@${core}`, { dev: true })
  }
  await need('tailwindcss')

  const postcssFile =
    findConfigFile(draft, 'postcss.config') ?? draft.find(['.postcssrc', '.postcssrc.json'])
  const configs =
    [configFile, postcssFile].map((file) => file && draft.read(file)).join() +
    JSON.stringify(manifest.postcss)
  if (configs.includes('@tailwindcss/postcss')) return need('@tailwindcss/postcss')
  if (/['"]@nuxt\/ui(\/vite)?['"]|@nuxtjs\/tailwindcss/.test(configs)) return

  if (configFile) {
    const path = name === 'vite' ? ['plugins'] : ['vite', 'plugins']
    editConfig(draft, findings, configFile, (source) => addTailwindPlugin(source, path), [
      "import tailwindcss from '@tailwindcss/vite'",
      name === 'vite' ? 'plugins: [tailwindcss()]' : 'vite: { plugins: [tailwindcss()] }',
    ])
    return need('@tailwindcss/vite')
  }

  // Every other bundler runs PostCSS.
  const plugins = "plugins: { '@tailwindcss/postcss': {} }"
  const hasConfig = postcssFile ?? (manifest.postcss ? 'package.json' : undefined)
  editConfig(
    draft,
    findings,
    hasConfig ?? 'postcss.config.mjs',
    () => (hasConfig ? undefined : `export default {\n  ${plugins},\n}\n`),
    [plugins],
  )
  await need('@tailwindcss/postcss')
}
