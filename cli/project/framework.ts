import type { Draft } from './draft.ts'

export interface Framework {
  /** `other` is any bundler that Vibe cannot configure itself. */
  name: 'nuxt' | 'astro' | 'vite' | 'other'
  configFile?: string
}

const extensions = ['ts', 'js', 'mjs', 'mts', 'cjs', 'cts']

export function findConfigFile(draft: Draft, name: string): string | undefined {
  return draft.find(extensions.map((extension) => `${name}.${extension}`))
}

/** Goes by the config file that is there, not by what is listed as a dependency. */
export function detectFramework(draft: Draft): Framework {
  for (const name of ['nuxt', 'astro', 'vite'] as const) {
    const configFile = findConfigFile(draft, `${name}.config`)
    if (configFile) return { name, configFile }
  }
  return { name: 'other' }
}

/** Nuxt's source folder: `srcDir` if set, `app/` if it is in use, else the root. */
export async function nuxtSourceFolder(draft: Draft, configFile: string): Promise<string> {
  const source = draft.read(configFile) ?? ''
  if (source.includes('srcDir')) {
    const { readConfigStrings } = await import('../transform/config/read.ts')
    const [srcDir] = readConfigStrings(source, ['srcDir'])
    if (srcDir) return draft.absolute(srcDir)
  }
  // Nuxt 3 keeps these two in `app/` while its source is at the root.
  const isSource = (path: string): boolean => !/(router\.options|spa-loading-template)/.test(path)
  return draft.absolute(draft.walk('app').some(isSource) ? 'app' : '.')
}
