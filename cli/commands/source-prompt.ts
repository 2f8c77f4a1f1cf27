import { existsSync, realpathSync } from 'node:fs'
import { relative, resolve } from 'node:path'
import { codeOf } from '../errors.ts'
import type { UnknownSourceError } from '../project/source-folder.ts'
import { canAsk, type Flags } from './shared.ts'

/** Runs a command with the folder from `--src`. If it needs one and has none, the user picks it. */
export async function askingForSource<Result>(
  flags: Flags & { src?: string },
  run: (src?: string) => Promise<Result>,
): Promise<Result> {
  // The project's own paths have their links followed.
  const given = flags.src && resolve(flags.cwd, flags.src)
  try {
    return await run(given && existsSync(given) ? realpathSync(given) : given)
  } catch (error) {
    const candidates =
      codeOf(error) === 'unknown-source' ? (error as UnknownSourceError).candidates : []
    if (candidates.length === 0 || !canAsk(flags)) throw error
    const { choose } = await import('../terminal/prompts.ts')
    const choices = candidates.map((value) => ({ title: relative(flags.cwd, value) || '.', value }))
    return run(await choose("Which folder holds the app's code?", choices))
  }
}
