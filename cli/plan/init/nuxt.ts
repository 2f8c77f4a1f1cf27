import { dirname } from 'node:path'
import { relativeImport } from '../../project/paths.ts'
import type { Project } from '../../project/project.ts'

/**
 * Nuxt would register each item's `index`, `types` and `variants` as components, and warn that
 * their names clash. A local module is picked up with no edit to the config.
 */
export function planNuxtModule({ draft, config, targets }: Project): void {
  if (draft.find(['modules/vibe.ts', 'modules/vibe.js'])) return
  const file = draft.absolute(`modules/vibe.${config.typescript ? 'ts' : 'js'}`)

  draft.write(
    file,
    `import { createResolver, defineNuxtModule } from 'nuxt/kit'

// Auto-imports Vibe's components by their file names, and none of the files beside them.
export default defineNuxtModule({
  meta: { name: 'vibe' },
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
