import { dirname, resolve } from 'node:path'
import { compileFunction } from 'node:vm'
import { transform } from 'sucrase'
import type { Draft } from '../../project/draft.ts'
import type { Item } from '../schema.ts'
import type { Providers } from './providers.ts'

/** Runs a theme's module for its `cssVars`, so that one definition serves both code and CSS. */
export function evaluatePreset(draft: Draft, providers: Providers, file: string): Item['cssVars'] {
  const modules = new Map<string, Record<string, unknown>>()

  function load(path: string): Record<string, unknown> {
    const loaded = modules.get(path)
    if (loaded) return loaded
    const exports = {}
    modules.set(path, exports)

    const require = (specifier: string): unknown => {
      const near = resolve(dirname(path), specifier)
      const target = providers.of(specifier)?.file.disk ?? draft.find([`${near}.ts`, near])
      if (!target?.endsWith('.ts'))
        throw new Error(`a theme can import only plain modules, not "${specifier}"`)
      return loadIfPlain(target)
    }
    const { code } = transform(draft.read(path) ?? '', { transforms: ['typescript', 'imports'] })
    compileFunction(code, ['exports', 'require'], { filename: path })(exports, require)
    return exports
  }

  /** A module that needs Vue or a bundler, as `warn` does, is a fault only once a theme uses it. */
  function loadIfPlain(path: string): Record<string, unknown> {
    try {
      return load(path)
    } catch (error) {
      const unusable = new Proxy(
        {},
        {
          get() {
            throw error
          },
        },
      )
      modules.set(path, unusable)
      return unusable
    }
  }

  return load(file).cssVars as Item['cssVars']
}
