import { dirname } from 'node:path'
import type { Options } from 'prettier'
import { hasRelaidLine, lineDistance } from '../transform/likeness.ts'
import type { Draft } from './draft.ts'
import { packageFolderOf } from './manifest.ts'
import { toLf } from './text-file.ts'
import { findStyleTools } from './style-tools/find.ts'
import { runnerFor, type Runner } from './style-tools/runner.ts'
import { findWorkspaceRoot } from './workspace.ts'

export type Format = (text: string) => Promise<string>

export interface Formatter {
  format: Format
  /** False when no tool of the app's fits, and the style was worked out from the file. */
  isAppsOwn: boolean
}

interface AppTool {
  runner: Runner
  isInUse: boolean
  /** What it has made of each text so far. */
  known: Map<string, string | Error>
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

/** Guessing a style takes some thirty runs of Prettier, which is too slow for a larger file. */
const largestGuessed = 40_000

/** Finds out how a user's copy of a file was formatted. */
export class Formatters {
  readonly #draft: Draft
  readonly #runners = new Map<string, AppTool[]>()
  #lastStyle: Options = {}

  constructor(draft: Draft) {
    this.#draft = draft
  }

  /**
   * The formatter that takes `base` closest to `local`, if any takes it closer at all. `installed`
   * is what the app's tools once made of `base`.
   */
  async closest(
    base: string,
    local: string,
    path: string,
    installed?: string,
  ): Promise<Formatter | undefined> {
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
    const hasChanged = installed !== undefined && least > lineDistance(installed, local)
    if ((best && !hasChanged) || local.length > largestGuessed || !hasRelaidLine(base, local))
      return best

    // An editor, or a tool that has since changed, may have done it. Try Prettier's options in turn.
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

  /** What a file goes through when it is installed. */
  onArrival(path: string): Format {
    const steps = this.#tools(path).filter(({ isInUse }) => isInUse)
    return async (text) => {
      for (const { format } of steps) text = await format(text)
      return text
    }
  }

  /** The app's tools in turn, and then each alone, as an editor may have run it. */
  #appTools(path: string): Format[] {
    const alone = this.#tools(path).map(({ format }) => format)
    return alone.length > 1 ? [this.onArrival(path), ...alone] : alone
  }

  #tools(path: string): { format: Format; isInUse: boolean }[] {
    const draft = this.#draft
    const folder = packageFolderOf(draft, dirname(path))
    const runners =
      this.#runners.get(folder) ??
      findStyleTools(draft, folder, findWorkspaceRoot(draft)).flatMap((tool) => {
        const runner = runnerFor(draft, tool)
        return runner ? [{ runner, isInUse: tool.isInUse, known: new Map() }] : []
      })
    this.#runners.set(folder, runners)

    return runners.map(({ runner, isInUse, known }) => ({
      isInUse,
      async format(text) {
        const key = `${path}\0${text}`
        const result = known.get(key) ?? (await runner.run([{ path, text }]))[0]!
        known.set(key, result)
        if (result instanceof Error) throw result
        return toLf(result)
      },
    }))
  }
}
