import type { Draft } from '../draft.ts'
import { installedFolder } from '../manifest.ts'
import { CommandRunner } from './command-runner.ts'
import type { StyleTool } from './find.ts'
import { WorkerRunner } from './worker-runner.ts'

export interface Source {
  /** Absolute. The tool picks its rules by it. */
  path: string
  text: string
  /** True for a file that Vibe has just written whole, which a tool may work on where it lies. */
  isOnDisk?: boolean
}

/** Runs one of the app's tools outside this process. The disk is left as it was found. */
export interface Runner {
  /** For each source, its new text or what went wrong. An ignored file comes back as it is. */
  run: (sources: Source[]) => Promise<(string | Error)[]>
  stop: () => void
}

/** Nothing, if the tool is not installed. */
export function runnerFor(draft: Draft, tool: StyleTool, signal?: AbortSignal): Runner | undefined {
  const folder = installedFolder(draft, tool.owner, tool.package)
  if (!folder) return undefined
  const seconds = Number(process.env.VIBE_FORMAT_TIMEOUT) || 120
  if (tool.name === 'ESLint' || tool.name === 'Prettier')
    return new WorkerRunner(tool, seconds, signal)
  return new CommandRunner(tool, folder, seconds, signal)
}
