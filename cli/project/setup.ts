import { isAbsolute, join } from 'node:path'
import { aliasesIn, valueAt, type ConfigAlias } from '../transform/config/read.ts'
import { table, type Value } from '../transform/config/values.ts'
import type { Mapping } from './aliases.ts'
import { readConfigFile } from './config-files.ts'
import { pathFrom, readers } from './conventions.ts'
import type { Draft } from './draft.ts'
import type { Framework } from './framework.ts'
import { tools, type ToolName } from './tools.ts'

/** What a tool and its config say of the app. Every path is absolute. */
export interface Setup {
  config: Value
  /** The folder that a page's `/src/main.ts` starts from. */
  root: string
  mappings: Mapping[]
  /** Every alias's name, even where its folder cannot be known. */
  aliasNames: string[]
  /** The source folder, where the tool has such a notion. */
  folder?: string
  /** The pages, scripts and stylesheets that the build starts from. They may lack an extension. */
  inputs: string[]
  /** Set when there may be more inputs than could be read. */
  hasMoreInputs?: boolean
  /** Stylesheets that the config names, as paths or packages. */
  styles: string[]
}

/** The aliases that a tool's config declares. */
function declaredAliases(config: Value, tool: ToolName): ConfigAlias[] {
  const { aliases, vite } = tools[tool]
  const places = [aliases, vite ? [...vite, 'resolve', 'alias'] : ['source', 'alias']]
  return places.flatMap((path) => aliasesIn(valueAt(config, path)))
}

export function readSetup(draft: Draft, framework: Framework, file = framework.configFile): Setup {
  const { tool = 'vite', cwd } = framework
  const own = file ? valueAt(readConfigFile(draft, file, cwd).value, []) : table()
  const { defaults = {}, builtIn = {}, ...facts } = readers[tool](draft, own, framework)
  const { config = own, root = framework.root } = facts

  const declared = declaredAliases(config, tool)
  const mappings = new Map<string, Mapping | undefined>()
  const add = (name: string, folder: string | undefined, origin: Mapping['origin']): void => {
    if (!mappings.has(name))
      mappings.set(name, folder ? { prefix: `${name}/`, folder, origin } : undefined)
  }
  for (const { name, target } of declared) {
    const [head = '', ...rest] = target?.split('/') ?? []
    const base = builtIn[head]
    const folder =
      target &&
      (base ? join(base, ...rest) : pathFrom(draft, target.startsWith('/') ? root : cwd, target))
    // What is neither a path nor a folder stands for a package.
    add(
      name,
      folder && (/^[./]/.test(target) || isAbsolute(target) || draft.isFolder(folder))
        ? folder
        : undefined,
      'bundler',
    )
  }
  for (const [name, folder] of Object.entries(defaults)) add(name, folder, 'bundler')
  for (const [name, folder] of Object.entries(builtIn)) add(name, folder, 'framework')

  return {
    inputs: [],
    styles: [],
    ...facts,
    config,
    root,
    mappings: [...mappings.values()].flatMap((mapping) => mapping ?? []),
    aliasNames: [...mappings.keys()],
  }
}
