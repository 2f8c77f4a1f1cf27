import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { interruptibly } from '../../interruptibly.ts'
import type { Formatters } from '../../project/formatters.ts'
import { FileMerger } from '../../transform/merge/index.ts'
import { mergePastStyle, type Merge } from '../../transform/merge/past-style.ts'
import {
  isClean,
  joinSegments,
  type Conflict,
  type Segment,
} from '../../transform/merge/segments.ts'

/**
 * Git's clean merge, if git is here and finds one. Two diff algorithms can line up repeated lines
 * differently, and users check a merge against git's.
 */
function mergeWithGit(versions: Conflict): string | undefined {
  const folder = mkdtempSync(join(tmpdir(), 'vibe-merge-'))
  try {
    const sides = ['local', 'base', 'upstream'] as const
    sides.forEach((side) => writeFileSync(join(folder, side), versions[side]))
    const { status, stdout } = spawnSync('git', ['merge-file', '-p', ...sides], {
      cwd: folder,
      encoding: 'utf8',
      maxBuffer: Infinity,
      // Git is quadratic on some repetitive files, and the merge can do without it.
      timeout: 3000,
    })
    return status === 0 ? stdout : undefined
  } finally {
    rmSync(folder, { recursive: true })
  }
}

/**
 * Merges one file. Base and upstream are first formatted the way that the local file was.
 * `installed` is what the app's tools made of the base, if they changed it.
 */
export async function mergeFile(
  versions: Conflict,
  path: string,
  prefix: string,
  formatters: Formatters,
  installed?: string,
): Promise<Segment[]> {
  const { base, local, upstream } = versions
  if (upstream === base || upstream === local) return [local]
  if (local === base) return [upstream]

  const merger = new FileMerger(path, prefix)
  const checkedGit = (sides: Conflict): Segment[] | undefined => {
    const merged = mergeWithGit(sides)
    const accepted = merged === undefined ? undefined : merger.accept(sides, merged)
    return accepted === undefined ? undefined : [accepted]
  }
  const merge: Merge = (sides) => checkedGit(sides) ?? merger.merge(sides)
  function pastOldStyle(sides: Conflict, segments: Segment[]): Segment[] {
    if (installed === undefined || isClean(segments)) return segments
    const settled = mergePastStyle(sides, installed, segments, merge)
    if (!isClean(settled)) return settled
    const accepted = merger.accept(sides, joinSegments(settled))
    return accepted === undefined ? segments : [accepted]
  }

  const byGit = await interruptibly(() => checkedGit(versions))
  const formatter = await formatters.closest(base, local, path, installed)
  if (byGit && !formatter?.isAppsOwn && installed === undefined) return byGit

  const formattedUpstream = await formatter?.format(upstream).catch(() => undefined)
  const asWritten = (): Segment[] => byGit ?? merger.merge(versions)
  if (!formatter || formattedUpstream === undefined)
    return interruptibly(() => pastOldStyle(versions, asWritten()))

  const alike = { base: await formatter.format(base), local, upstream: formattedUpstream }
  const formatted = await interruptibly(() => merge(alike))
  if (isClean(formatted)) return formatted
  const unformatted = await interruptibly(asWritten)
  if (isClean(unformatted)) return unformatted

  // Edits made since the formatter last ran can be all that stands in the way.
  const tidy = formatter.isAppsOwn ? await formatter.format(local).catch(() => local) : local
  return interruptibly(() => {
    const tidied = tidy === local ? formatted : merger.merge({ ...alike, local: tidy })
    return isClean(tidied) ? tidied : pastOldStyle(alike, formatted)
  })
}
