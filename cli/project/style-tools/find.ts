import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import type { Draft } from '../draft.ts'
import { declaredRange, readManifest } from '../manifest.ts'
import { ancestors, isInside } from '../paths.ts'

export type ToolName = 'ESLint' | 'Biome' | 'oxfmt' | 'Prettier'

/** A linter or formatter that a package or its workspace has. */
export interface StyleTool {
  name: ToolName
  package: string
  /** The package from which it is loaded. */
  owner: string
  /** Where it runs: beside its config, or else its script. */
  cwd: string
  /** The folders from the package up to its workspace's root, whose ignore files count. */
  folders: string[]
  config?: string
  /** Declared, and configured or run by a script. Any other is at most run by an editor. */
  isInUse: boolean
  /** What the script that runs it says on its command line. */
  flags: Record<string, string | boolean | undefined>
}

interface KnownTool extends Pick<StyleTool, 'name' | 'package'> {
  command: string
  configFile: RegExp
  manifestKey?: string
  /** Packages that bring the tool with them. */
  carriers?: string[]
}

/** In the order that they run: fixes first, so that a formatter has the last word on layout. */
const knownTools: KnownTool[] = [
  {
    name: 'ESLint',
    package: 'eslint',
    command: 'eslint',
    configFile: /^(eslint\.config\.[cm]?[jt]s|\.eslintrc(\.(c?js|json|ya?ml))?)$/,
    manifestKey: 'eslintConfig',
    carriers: ['@nuxt/eslint', '@antfu/eslint-config'],
  },
  { name: 'Biome', package: '@biomejs/biome', command: 'biome', configFile: /^\.?biome\.jsonc?$/ },
  {
    name: 'oxfmt',
    package: 'oxfmt',
    command: 'oxfmt',
    configFile: /^(\.oxfmtrc\.jsonc?|oxfmt\.config\.[cm]?[jt]s)$/,
  },
  {
    name: 'Prettier',
    package: 'prettier',
    command: 'prettier',
    configFile: /^(\.prettierrc(\.(json5?|ya?ml|toml|[cm]?[jt]s))?|prettier\.config\.[cm]?[jt]s)$/,
    manifestKey: 'prettier',
  },
]

const flagsWithValues = [
  'config-path',
  'ignore-path',
  'arrow-parens',
  'end-of-line',
  'print-width',
  'quote-props',
  'tab-width',
  'trailing-comma',
]

function fieldsOf(draft: Draft, folder: string): Record<string, unknown> {
  return (draft.readJson(join(folder, 'package.json')) ?? {}) as Record<string, unknown>
}

/** The flags that a package's scripts give to a command, if any of them runs it. */
function scriptFlags(draft: Draft, folder: string, tool: KnownTool): StyleTool['flags'] | void {
  const fields = fieldsOf(draft, folder)
  const lines = [fields.scripts, fields['lint-staged']].flatMap((set) =>
    Object.values(set ?? {}).flat(),
  )
  for (const step of lines.flatMap((line) => String(line).split(/[&|;]+/))) {
    const words = (step.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? []).map((word) =>
      word.replace(/["']/g, ''),
    )
    const at = words.indexOf(tool.command)
    // In `npm run prettier` the word names another script.
    if (at < 0 || /^run(-[sp])?$/.test(words[at - 1] ?? '')) continue
    const options = {
      ...Object.fromEntries(flagsWithValues.map((name) => [name, { type: 'string' as const }])),
      // Prettier's -c is --check.
      config: { type: 'string' as const, ...(tool.name !== 'Prettier' && { short: 'c' }) },
    }
    return { ...parseArgs({ args: words.slice(at + 1), options, strict: false }).values }
  }
}

function findTool(draft: Draft, folders: string[], tool: KnownTool): StyleTool | undefined {
  const declarer = folders.find((folder) => {
    const manifest = readManifest(draft, folder)
    return [tool.package, ...(tool.carriers ?? [])].some((name) => declaredRange(manifest, name))
  })
  const owner =
    declarer ??
    folders.find((folder) =>
      draft.exists(join(folder, 'node_modules', tool.package, 'package.json')),
    )
  if (!owner) return undefined

  const present = { name: tool.name, package: tool.package, owner, folders }
  let scripted: StyleTool | undefined
  for (const cwd of folders) {
    const flags = scriptFlags(draft, cwd, tool)
    const found = { ...present, cwd, isInUse: !!declarer }
    const named = flags?.config ?? flags?.['config-path']
    if (flags && typeof named === 'string')
      return { ...found, flags: { ...flags, config: named }, config: resolve(cwd, named) }
    if (flags) scripted ??= { ...found, flags }

    const file =
      draft.list(cwd).findLast((name) => tool.configFile.test(name)) ??
      (tool.manifestKey && fieldsOf(draft, cwd)[tool.manifestKey] ? 'package.json' : undefined)
    if (file) return { ...found, flags: scripted?.flags ?? {}, config: join(cwd, file) }
  }
  // ESLint has no rules until a config gives it some.
  if (tool.name === 'ESLint') return undefined
  return scripted ?? { ...present, cwd: owner, flags: {}, isInUse: false }
}

/** Nothing above the workspace's root counts. */
export function findStyleTools(draft: Draft, folder: string, workspaceRoot: string): StyleTool[] {
  const folders = ancestors(folder).filter((each) => isInside(workspaceRoot, each))
  return knownTools.flatMap((tool) => findTool(draft, folders, tool) ?? [])
}
