import { basename, dirname, extname, join } from 'node:path'
import { relativeImport } from '../../../../project/paths.ts'
import { hasOwnUtilities, type Look } from '../../../../project/styles/look.ts'
import { rewriteImports } from '../../../../transform/imports.ts'
import { isScriptFile } from '../../../../transform/scripts.ts'
import type { Styling } from './choice.ts'

/** Whether Tailwind's plugin, which reads every CSS file, would stumble on one of the app's. */
function wouldTrip(look: Look): boolean {
  const sheets = look.sheets.filter(
    ({ path, isBlock, isLoaded }) => isLoaded && (isBlock || path.endsWith('.css')),
  )
  return (
    hasOwnUtilities(look) ||
    sheets.some(
      ({ path, isBlock, facts }) =>
        facts.atRules.some((rule) => /^@(apply|screen|variant|tailwind)\b/.test(rule)) ||
        (!isBlock &&
          look.sheets.some(
            (other) => other.importer?.sheet.path === path && !other.path.endsWith('.css'),
          )) ||
        (!isBlock &&
          facts.imports.some(({ target }) => target.startsWith('~') && !target.startsWith('~/'))),
    )
  )
}

function fenceSource(stylesheet: string, isTyped: boolean): string {
  const typed = (text: string): string => (isTyped ? text : '')
  return `import tailwindcss from '@tailwindcss/vite'

/** Tailwind's plugin, kept to Vibe's stylesheet. Left alone, it would claim the app's CSS too. */
export default function tailwindForVibe()${typed(': ReturnType<typeof tailwindcss>')} {
  return tailwindcss().map((plugin) => {
    const hook = typeof plugin.transform === 'object' ? plugin.transform.handler : plugin.transform
    return {
      ...plugin,
      transform(code, id, options) {
        return id.includes('/${stylesheet}') ? hook?.call(this, code, id, options) : undefined
      },
    }
  })
}
`
}

/** In an app whose CSS is not Tailwind's, keeps Tailwind's plugin to Vibe's stylesheet. */
export function planFence({ app: { draft }, framework, look }: Styling, stylesheet: string): void {
  if (!framework.configFile || look.tailwind || !wouldTrip(look)) return

  // Named so that a tsconfig which takes `vite.config.*` takes it too.
  const extension = extname(framework.configFile)
  const file = join(dirname(framework.configFile), `vite.config.tailwind${extension}`)
  // The plugin may have gone into a file that the config imports.
  const edited = draft.changes().filter(({ action }) => action === 'update')
  const configs = [framework.configFile, ...edited.map(({ path }) => draft.absolute(path))]

  for (const config of configs.filter((each) => isScriptFile(each) && each !== file)) {
    const specifier = relativeImport(dirname(config), file).replace(/ts$/, 'js')
    const before = draft.read(config) ?? ''
    const after = rewriteImports(before, config, (each) =>
      each === '@tailwindcss/vite' ? specifier : each,
    )
    if (after === before) continue
    draft.write(config, after)
    if (!draft.exists(file))
      draft.write(file, fenceSource(basename(stylesheet), extension.endsWith('ts')))
  }
}
