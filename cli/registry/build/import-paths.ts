import { dirname, join, resolve } from 'node:path'
import { VibeError } from '../../errors.ts'
import { resolveAlias, type Mapping } from '../../project/aliases.ts'
import type { App } from '../../project/app.ts'
import { bundlerMappings } from '../../project/bundler.ts'
import { readMappings } from '../../project/project.ts'
import { readShadcnSettings } from '../../project/shadcn.ts'
import { configPath, pathsBase, tsconfigsFor } from '../../project/tsconfig.ts'

/** What the imports in a registry's source mean in the project that it is written in. */
export interface ImportPaths {
  /** The paths that an aliased import may stand for, the likeliest first. */
  candidates: (specifier: string) => string[]
  /** An import through an alias of `components.json`, as it reads with the default aliases. */
  standard: (specifier: string) => string
}

const defaultAliases = {
  utils: '@/lib/utils',
  ui: '@/components/ui',
  components: '@/components',
  composables: '@/composables',
  lib: '@/lib',
}

export async function readImportPaths(
  app: App,
  root: string,
  warn: (text: string) => void,
): Promise<ImportPaths> {
  const { draft } = app
  /** A registry can be built without its app's configs, so a broken one does not stop it. */
  async function read<Each>(reader: () => Each[] | Promise<Each[]>): Promise<Each[]> {
    try {
      return await reader()
    } catch (error) {
      if (!(error instanceof VibeError)) throw error
      warn(`some aliases are not followed: ${error.message}`)
      return []
    }
  }

  const mappings = [
    ...(await read(() => readMappings(app))),
    ...(await read(() => singlePaths(app))),
    ...(await read(() => bundlerMappings(draft))),
  ]
  const aliases = await read(() =>
    Object.entries(readShadcnSettings(draft).aliases).flatMap(([name, alias]) => {
      const usual = defaultAliases[name as keyof typeof defaultAliases] as string | undefined
      return alias && usual ? [{ alias, usual }] : []
    }),
  )
  aliases.sort((a, b) => b.alias.length - a.alias.length)

  return {
    candidates(specifier) {
      const below = (...bases: string[]): string[] =>
        /^[@~]\//.test(specifier)
          ? bases.map((base) => resolve(root, base, specifier.slice(2)))
          : []
      const mapped = resolveAlias(mappings, specifier)
      const { importEnd = '', pathEnd = '' } = mapped?.mapping.exact ?? {}
      const path = mapped?.folder.slice(0, mapped.folder.length - importEnd.length).concat(pathEnd)
      return [...(path ? [path] : []), ...below('.', 'src', 'app')]
    },
    standard(specifier) {
      const match = aliases.find(({ alias }) => `${specifier}/`.startsWith(`${alias}/`))
      return match ? match.usual + specifier.slice(match.alias.length) : specifier
    },
  }
}

/** The `paths` of a tsconfig that have no `*`, and so stand for one module. */
function singlePaths({ draft }: App): Mapping[] {
  return tsconfigsFor(draft, join(draft.root, 'src')).flatMap((config) =>
    Object.entries(config.paths?.patterns ?? {}).flatMap(([pattern, targets]): Mapping[] => {
      const [target] = Array.isArray(targets) ? targets : []
      if (pattern.includes('*') || typeof target !== 'string') return []
      const folder = configPath(pathsBase(config), dirname(config.file), target)
      return [{ prefix: `${pattern}/`, folder, origin: 'tsconfig' }]
    }),
  )
}
