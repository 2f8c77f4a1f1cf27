import { isBuiltin } from 'node:module'
import { dirname, isAbsolute, join, resolve } from 'node:path'
import { evaluateConfig, type ConfigHost, type ConfigModule } from '../transform/config/module.ts'
import { settle } from '../transform/config/read.ts'
import type { Draft } from './draft.ts'
import { packageFolderOf, readManifest } from './manifest.ts'
import { mappedPaths, packagePaths } from './package-files.ts'

const scriptExtensions = ['ts', 'js', 'mts', 'mjs', 'cts', 'cjs', 'tsx', 'jsx']

/** The file that a path means to a bundler, which guesses extensions and `index`. */
export function findModule(draft: Draft, path: string): string | undefined {
  return draft.find([
    path,
    path.replace(/\.([cm]?)js$/, '.$1ts'),
    ...scriptExtensions.map((extension) => `${path}.${extension}`),
    ...scriptExtensions.map((extension) => join(path, `index.${extension}`)),
  ])
}

/** Lets a config reach the user's own files, those of the workspace's packages included. */
export function configHost(draft: Draft, cwd: string): ConfigHost {
  // A package that is not built yet often names its source as its `types`.
  const conditions = ['source', 'development', 'import', 'node', 'require', 'types']

  function pathsOf(specifier: string, folder: string): string[] {
    if (specifier.startsWith('.') || isAbsolute(specifier)) return [resolve(folder, specifier)]
    if (isBuiltin(specifier)) return []
    const own = packageFolderOf(draft, folder)
    const mapped = mappedPaths(readManifest(draft, own)?.imports, specifier, conditions)
    if (mapped.length > 0) return mapped.map((path) => join(own, path))
    return packagePaths(draft, folder, specifier, {
      conditions,
      fields: ['module', 'main', 'types'],
    })
  }

  return {
    cwd,
    read: (file) => draft.read(file),
    locate: (specifier, from) =>
      pathsOf(specifier, dirname(from))
        .flatMap((path) => findModule(draft, path) ?? [])
        .find((file) => !/[\\/]node_modules[\\/]|\.d\.[cm]?ts$/.test(file)),
  }
}

const known = new WeakMap<
  Draft,
  Map<string, { config: ConfigModule; texts: Map<string, string | undefined> }>
>()

/** A config as the draft has it now. It is parsed, never run. */
export function readConfigFile(draft: Draft, file: string, cwd: string): ConfigModule {
  const cache = known.get(draft) ?? new Map()
  known.set(draft, cache)
  const key = `${cwd} ${file}`
  const earlier = known.get(draft)?.get(key)
  if (earlier && [...earlier.texts].every(([path, text]) => draft.read(path) === text))
    return earlier.config

  const texts = new Map<string, string | undefined>()
  const read = (path: string): string | undefined => texts.set(path, draft.read(path)).get(path)
  const config = evaluateConfig(file, { ...configHost(draft, cwd), read })
  // Its imports are read as they are used, so a config that is a function has to be called.
  settle(config.value)
  cache.set(key, { config, texts })
  return config
}
