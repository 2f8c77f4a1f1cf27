// The process in which the app's ESLint or Prettier runs, since a config may print, exit or hang.
// It is an entry of the bundle, and shares no code with the CLI.
import { createRequire } from 'node:module'
import { basename, join, resolve } from 'node:path'
import type { ESLint } from 'eslint'
import type { Options } from 'prettier'
import type { StyleTool } from './find.ts'

export interface Request {
  tool: StyleTool
  path: string
  text: string
}

export type Reply = { text: string } | { error: string }

type Run = (path: string, text: string) => Promise<string>

/** As versions 8 to 10 have it. Before 8.57 there is no `loadESLint`. */
interface EslintLibrary {
  ESLint: typeof ESLint
  loadESLint?: (options: { useFlatConfig: boolean }) => Promise<typeof ESLint>
}

function load<Module>(tool: StyleTool): Module {
  return createRequire(join(tool.owner, 'package.json'))(tool.package) as Module
}

async function startEslint(tool: StyleTool): Promise<Run> {
  const { cwd, config = '', flags } = tool
  const library = load<EslintLibrary>(tool)
  const useFlatConfig = !/eslintrc|^package\.json$|\.(json|ya?ml)$/.test(basename(config))
  const Linter = (await library.loadESLint?.({ useFlatConfig })) ?? library.ESLint
  const eslint = new Linter({
    cwd,
    fix: true,
    ...(flags.config && { overrideConfigFile: config }),
    ...(flags['ignore-path'] && !useFlatConfig && { ignorePath: flags['ignore-path'] }),
  })
  return async (filePath, text) => (await eslint.lintText(text, { filePath }))[0]?.output ?? text
}

/** Prettier's options as a script gives them: `--no-semi --tab-width 4`. */
function optionsOf(flags: StyleTool['flags']): Options {
  return Object.fromEntries(
    Object.entries(flags)
      .filter(([flag]) => /semi|quote|tab|width|comma|paren|bracket|-line$|indent/.test(flag))
      .map(([flag, value]) => [
        flag.replace(/^no-/, '').replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase()),
        flag.endsWith('width') ? Number(value) : !flag.startsWith('no-') && value,
      ]),
  )
}

async function startPrettier(tool: StyleTool): Promise<Run> {
  const { cwd, config, flags, folders } = tool
  const prettier = load<typeof import('prettier')>(tool)
  const ignoreFiles = [
    ...folders.flatMap((folder) => [join(folder, '.prettierignore'), join(folder, '.gitignore')]),
    ...(typeof flags['ignore-path'] === 'string' ? [resolve(cwd, flags['ignore-path'])] : []),
  ]

  return async (filepath, text) => {
    // One at a time, because Prettier 2 takes no list.
    for (const ignorePath of ignoreFiles) {
      const info = await prettier.getFileInfo(filepath, { ignorePath, resolveConfig: false })
      if (info.ignored) return text
    }
    const options = {
      ...(await prettier.resolveConfig(filepath, {
        editorconfig: true,
        config: flags.config ? config : undefined,
      })),
      ...optionsOf(flags),
      filepath,
    }
    try {
      // A chain of calls that the first pass breaks up can be laid out differently by a second.
      const once = await prettier.format(text, options)
      return once === text ? once : await prettier.format(once, options)
    } catch (error) {
      if (/No parser could be inferred/.test(String(error))) return text
      throw error
    }
  }
}

let started: Promise<Run> | undefined

process.on('disconnect', () => process.exit())
process.on('message', async ({ tool, path, text }: Request) => {
  started ??= tool.name === 'ESLint' ? startEslint(tool) : startPrettier(tool)
  const reply: Reply = await started
    .then((run) => run(path, text))
    .then(
      (result) => ({ text: result }),
      (error: unknown) => ({ error: error instanceof Error ? error.message : String(error) }),
    )
  process.send?.({ vibe: reply })
})
