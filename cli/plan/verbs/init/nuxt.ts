import { basename, dirname, join } from 'node:path'
import { detectFramework } from '../../../project/framework.ts'
import { readNuxt, type NuxtSetup } from '../../../project/nuxt-config.ts'
import { isInside, relativeImport, relativePath } from '../../../project/paths.ts'
import type { Project } from '../../../project/project.ts'
import { addToPathList, addToStringList } from '../../../transform/config/edit.ts'
import { stringsOf, valueAt } from '../../../transform/config/read.ts'
import type { Findings } from '../../plan.ts'
import { byHandMessage, editAcrossFiles, type ConfigEdit } from './config-edits.ts'

function nuxtOf(project: Project): NuxtSetup {
  const source = project.mappings.find(({ prefix }) => prefix === '~/')?.folder
  return readNuxt(project, detectFramework(project.draft), source)
}

function isLayer({ mappings }: Project): boolean {
  return mappings.some(({ isPrivate }) => isPrivate)
}

/**
 * Nuxt would register each item's `index`, `types` and `variants` as components, and warn that
 * their names clash. A local module is picked up with no edit to the config.
 */
export function planNuxtModule(project: Project): void {
  const { draft, config, targets } = project
  const stem = join(nuxtOf(project).modulesFolder, 'vibe')
  if (draft.find([`${stem}.ts`, `${stem}.js`])) return
  const file = `${stem}.${config.typescript ? 'ts' : 'js'}`
  // Nuxt runs one module of each name, and the site may have Vibe too.
  const name = isLayer(project) ? `vibe-${basename(draft.root).replace(/[^\w-]/g, '')}` : 'vibe'

  draft.write(
    file,
    `import { createResolver, defineNuxtModule } from 'nuxt/kit'

// Auto-imports Vibe's components by their file names, and none of the files beside them.
export default defineNuxtModule({
  meta: { name: '${name}' },
  setup(_options, nuxt) {
    const path = createResolver(import.meta.url).resolve('${relativeImport(dirname(file), targets.vibe.folder)}')
    nuxt.hook('components:dirs', (dirs) => {
      dirs.unshift({ path, pathPrefix: false, extensions: ['vue'] })
    })
  },
})
`,
  )
}

/** Adds a stylesheet at the end of Nuxt's `css`, unless it is there. `file` is absolute. */
export function planNuxtStylesheet(project: Project, findings: Findings, file: string): void {
  const { draft } = project
  const { root, cwd, configFile = draft.absolute('nuxt.config.ts') } = detectFramework(draft)
  const { config, sourceFolder } = nuxtOf(project)

  const [inSource, inRoot] = [relativePath(sourceFolder, file), relativePath(root, file)]
  const spellings = [
    `~/${inSource}`,
    `@/${inSource}`,
    `~~/${inRoot}`,
    `@@/${inRoot}`,
    `./${inRoot}`,
    inSource,
  ]
  const listed = stringsOf(valueAt(config, ['css']))
  const aliased = listed.find((name) => spellings.includes(name))
  if (listed.includes(file) || (aliased && !isLayer(project))) return

  const name = isInside(sourceFolder, file) ? `~/${inSource}` : `~~/${inRoot}`
  const from = (config: string): string => relativeImport(dirname(config), file)
  // In a layer's `css`, `~/` means the site that extends it.
  const edit: ConfigEdit = isLayer(project)
    ? (source, place) => addToPathList(source, ['css'], from(place.file), place, aliased)
    : (source, place) => addToStringList(source, ['css'], name, place)
  if (editAcrossFiles(draft, configFile, cwd, edit)) return

  const lines = isLayer(project)
    ? [
        "import { fileURLToPath } from 'node:url'",
        `css: [fileURLToPath(new URL('${from(configFile)}', import.meta.url))]`,
      ]
    : [`css: ['${name}']`]
  const isAdded = draft.read(configFile)?.includes(isLayer(project) ? from(configFile) : name)
  if (!isAdded) findings.warnings.push(byHandMessage(draft, configFile, lines))
}
