import { execFileSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import type { Options } from 'prettier'
import { hasRelaidLine, lineDistance } from '../transform/likeness.ts'
import type { Draft } from './draft.ts'
import { installedFolder } from './manifest.ts'
import { toLf } from './text-file.ts'

export type Format = (text: string) => Promise<string>

export interface Formatter {
  format: Format
  /** False when no tool of the app's fits, and the style was worked out from the file. */
  isAppsOwn: boolean
}

/** Prettier's options, each with the values worth trying. */
const styleChoices: Options[] = [
  { semi: true },
  { singleQuote: false },
  { useTabs: true },
  { quoteProps: 'as-needed' },
  { printWidth: 80 },
  { printWidth: 120 },
  { tabWidth: 4 },
  { tabWidth: 2 },
  { vueIndentScriptAndStyle: true },
  { trailingComma: 'es5' },
  { trailingComma: 'none' },
  { arrowParens: 'avoid' },
  { bracketSpacing: false },
  { bracketSameLine: true },
  { singleAttributePerLine: true },
]

/** Finds out how a user's copy of a file was formatted. */
export class Formatters {
  readonly #draft: Draft
  readonly #require: NodeJS.Require
  #eslint?: import('eslint').ESLint
  #lastStyle: Options = {}

  constructor(draft: Draft) {
    this.#draft = draft
    this.#require = createRequire(draft.absolute('package.json'))
  }

  /** The formatter that takes `base` closest to `local`, if any takes it closer at all. */
  async closest(base: string, local: string, path: string): Promise<Formatter | undefined> {
    let best: Formatter | undefined
    let least = lineDistance(base, local)

    const improves = async (format: Format, isAppsOwn: boolean): Promise<boolean> => {
      // A tool that is misconfigured, or cannot parse the file, is just not the one that was used.
      const distance =
        least > 0 &&
        (await format(base).then(
          (text) => lineDistance(text, local),
          () => least,
        ))
      if (distance === false || distance >= least) return false
      best = { format, isAppsOwn }
      least = distance
      return true
    }

    for (const format of this.#appTools(path)) await improves(format, true)
    if (best || !hasRelaidLine(base, local)) return best

    // An editor can format with no tool in the app, so try Prettier's options one at a time.
    const { houseStyle, restyle } = await import('../transform/restyle.ts')
    const styled =
      (style: Options): Format =>
      (text) =>
        restyle(text, path, { ...houseStyle, ...style })
    let style = (await improves(styled(this.#lastStyle), false)) ? this.#lastStyle : {}
    for (const choice of [{ semi: true, singleQuote: false }, ...styleChoices, ...styleChoices]) {
      const next = { ...style, ...choice }
      if (JSON.stringify(next) !== JSON.stringify(style) && (await improves(styled(next), false)))
        style = next
    }
    if (best) this.#lastStyle = style
    return best
  }

  #appTools(path: string): Format[] {
    const { root } = this.#draft
    const folderOf = (name: string): string | undefined => installedFolder(this.#draft, root, name)

    const prettier: Format = async (text) => {
      const { format, resolveConfig } = this.#require('prettier') as typeof import('prettier')
      return toLf(
        await format(text, {
          ...(await resolveConfig(path, { editorconfig: true })),
          filepath: path,
        }),
      )
    }
    const eslint: Format = async (text) => {
      const { ESLint } = this.#require('eslint') as typeof import('eslint')
      this.#eslint ??= new ESLint({ cwd: root, fix: true })
      const [result] = await this.#eslint.lintText(text, { filePath: path })
      return toLf(result?.output ?? text)
    }
    const biome =
      (folder: string, ...command: string[]): Format =>
      async (input) => {
        const args = [join(folder, 'bin/biome'), ...command, `--stdin-file-path=${path}`]
        return toLf(
          execFileSync(process.execPath, args, { cwd: root, input, stdio: 'pipe' }).toString(),
        )
      }

    const [hasPrettier, hasEslint, biomeFolder] = ['prettier', 'eslint', '@biomejs/biome'].map(
      folderOf,
    )
    return [
      ...(hasPrettier ? [prettier] : []),
      ...(biomeFolder
        ? [biome(biomeFolder, 'format'), biome(biomeFolder, 'check', '--write')]
        : []),
      ...(hasEslint ? [eslint] : []),
      ...(hasEslint && hasPrettier ? [async (text: string) => prettier(await eslint(text))] : []),
    ]
  }
}
