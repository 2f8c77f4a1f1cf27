import {
  existsSync,
  mkdirSync,
  readdirSync,
  rmdirSync,
  rmSync,
  unlinkSync,
  writeFileSync,
} from 'node:fs'
import { join } from 'node:path'
import { codeOf, messageOf, VibeError } from '../../errors.ts'
import { ancestors, isInside } from '../../project/paths.ts'

/** Exists only while a command runs, or after one was killed. */
export const runFolder = '.vibe-run'

const patienceMs = 10 * 60_000

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return codeOf(error) === 'EPERM'
  }
}

/** Removes a folder, and those above it up to `top`, for as long as they are empty. */
export function removeEmptyFolders(folder: string, top: string): void {
  for (const each of ancestors(folder).filter((path) => isInside(top, path))) {
    try {
      rmdirSync(each)
    } catch (error) {
      if (codeOf(error) !== 'ENOENT') return
    }
  }
}

/**
 * Waits until no other run is changing the project, and gives the function that lets the next in.
 * Each run posts a claim and then looks for others, so a dead run's claim never has to be taken over.
 */
export async function lockProject(
  root: string,
  signal: AbortSignal,
  onWait: () => void,
): Promise<() => void> {
  const folder = join(root, runFolder)
  const claim = join(folder, `${process.pid}.claim`)
  let made: string | undefined
  const release = (): void => {
    if (existsSync(claim)) unlinkSync(claim)
    removeEmptyFolders(folder, made ?? folder)
  }

  for (let waited = 0; waited < patienceMs;) {
    signal.throwIfAborted()
    try {
      const created = mkdirSync(folder, { recursive: true })
      made ??= created
      writeFileSync(claim, '')
    } catch (error) {
      // The other run has just tidied the folder away.
      if (codeOf(error) === 'ENOENT') continue
      release()
      throw new VibeError(
        'write-failed',
        `Could not write in ${root}: ${messageOf(error)}.`,
        'Check its permissions and the free space.',
      )
    }

    const others = readdirSync(folder).filter(
      (name) => name.endsWith('.claim') && name !== `${process.pid}.claim`,
    )
    const dead = others.filter((name) => !isRunning(Number.parseInt(name)))
    dead.forEach((name) => rmSync(join(folder, name), { force: true }))
    if (dead.length === others.length) return release

    rmSync(claim)
    const pause = 20 + Math.random() * 80
    if (waited <= 1000 && waited + pause > 1000) onWait()
    waited += pause
    await new Promise((resolve) => setTimeout(resolve, pause))
  }
  throw new VibeError(
    'locked',
    'Another vibe command has been running in this project for 10 minutes.',
    `Let it finish. If there is none, delete the claim in ${folder}.`,
  )
}
