import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Formatters } from '../project/formatters.ts'
import { mergeText } from '../transform/merge/index.ts'
import { mergePastStyle, type Merge } from '../transform/merge/past-style.ts'
import { conflictsIn, type Conflict, type Segment } from '../transform/merge/segments.ts'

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
    })
    return status === 0 ? stdout : undefined
  } finally {
    rmSync(folder, { recursive: true })
  }
}

const isClean = (segments: Segment[]): boolean => conflictsIn(segments).length === 0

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

  const merge: Merge = (sides) => {
    const merged = mergeWithGit(sides)
    return merged === undefined ? mergeText(sides, path, prefix) : [merged]
  }
  const byGit = mergeWithGit(versions)
  const formatter = await formatters.closest(base, local, path, installed)
  if (byGit !== undefined && !formatter?.isAppsOwn && installed === undefined) return [byGit]

  const formattedUpstream = await formatter?.format(upstream).catch(() => undefined)
  const asWritten = byGit === undefined ? mergeText(versions, path, prefix) : [byGit]
  const pastOldStyle = (sides: Conflict, segments: Segment[]): Segment[] =>
    installed === undefined || isClean(segments)
      ? segments
      : mergePastStyle(sides, installed, segments, merge)
  if (!formatter || formattedUpstream === undefined) return pastOldStyle(versions, asWritten)

  const alike = { base: await formatter.format(base), local, upstream: formattedUpstream }
  const formatted = merge(alike)
  if (isClean(formatted)) return formatted
  if (isClean(asWritten)) return asWritten

  // Edits made since the formatter last ran can be all that stands in the way.
  const tidied = mergeText(
    { ...alike, local: await formatter.format(local).catch(() => local) },
    path,
    prefix,
  )
  return formatter.isAppsOwn && isClean(tidied) ? tidied : pastOldStyle(alike, formatted)
}
