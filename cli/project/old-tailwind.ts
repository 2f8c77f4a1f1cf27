import jsTokens from 'js-tokens'
import { majorOf, rangeOf, type App } from './app.ts'
import type { Framework } from './framework.ts'
import { declaredRange, installedPackage } from './manifest.ts'
import { postcssConfigs } from './tools.ts'
import { versionOf } from './versions.ts'

/** Modules that run Tailwind 3, each with its first major that does not. */
const modules: Record<string, number> = {
  '@nuxtjs/tailwindcss': 7,
  '@nuxt/ui': 3,
  '@nuxt/ui-pro': 3,
  '@astrojs/tailwind': Infinity,
}

/** The names and strings in a config, without what is commented out. */
function wordsIn(source = ''): string[] {
  return [...jsTokens(source)].flatMap(({ type, value }) => {
    if (type === 'IdentifierName') return value
    return type === 'StringLiteral' ? value.slice(1, -1) : []
  })
}

/** The module or Nuxt layer through which the app runs Tailwind 3, whichever Tailwind it declares. */
export function moduleWithTailwind3(app: App, { configFile }: Framework): string | undefined {
  const { draft, manifest } = app
  const words = wordsIn(configFile && draft.read(configFile))
  const declared = Object.keys({ ...manifest.dependencies, ...manifest.devDependencies })

  const isOld = (name: string): boolean => {
    const { installed, range } = versionOf(app, name) ?? {}
    const major =
      majorOf(app, name) ?? Number.parseInt(installed ?? range?.replace(/^[\^~]/, '') ?? '')
    return major < (modules[name] ?? 0)
  }
  const bringsOld = (name: string): boolean => {
    const layer = installedPackage(draft, draft.root, name)
    return Object.entries(modules).some(([each, major]) => {
      const copy =
        layer?.manifest.dependencies?.[each] && installedPackage(draft, layer.folder, each)
      return copy && Number.parseInt(copy.manifest.version ?? '') < major
    })
  }

  const named = [...new Set([...declared, ...Object.keys(modules)])].filter((name) =>
    words.includes(name),
  )
  // The list of modules may be in another file. Only Tailwind 4 beside it shows one to be a leftover.
  const unnamed = rangeOf(app, 'tailwindcss') ? [] : Object.keys(modules)
  return (
    named.find((name) => isOld(name) || bringsOld(name)) ??
    unnamed.find((name) => declaredRange(manifest, name) && isOld(name))
  )
}

/** The major of a Tailwind that the app does not declare but runs, as when it came as a peer. */
export function undeclaredTailwind(app: App, { configFile }: Framework): number | undefined {
  const { draft, manifest } = app
  if (rangeOf(app, 'tailwindcss')) return undefined

  const postcssFile = draft.find(postcssConfigs)
  const words = [configFile, postcssFile]
    .map((file) => file && draft.read(file))
    .concat(JSON.stringify(manifest.postcss))
    .flatMap(wordsIn)
  const runsIt =
    words.includes('tailwindcss') && !words.some((word) => word.startsWith('@tailwindcss/'))
  const version = runsIt && installedPackage(draft, draft.root, 'tailwindcss')?.manifest.version
  return version ? Number.parseInt(version) : undefined
}
