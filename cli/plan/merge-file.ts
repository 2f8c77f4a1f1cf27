import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Formatters } from '../project/formatters.ts'
import { mergeText } from '../transform/merge/index.ts'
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

/** Merges one file. Base and upstream are first formatted the way that the local file was. */
export async function mergeFile(
  versions: Conflict,
  path: string,
  prefix: string,
  formatters: Formatters,
): Promise<Segment[]> {
  const { base, local, upstream } = versions
  if (upstream === base || upstream === local) return [local]
  if (local === base) return [upstream]

  const byGit = mergeWithGit(versions)
  const formatter = await formatters.closest(base, local, path)
  if (byGit !== undefined && !formatter?.isAppsOwn) return [byGit]

  const formattedUpstream = await formatter?.format(upstream).catch(() => undefined)
  const asWritten = byGit === undefined ? mergeText(versions, path, prefix) : [byGit]
  if (!formatter || formattedUpstream === undefined) return asWritten

  const alike = { base: await formatter.format(base), local, upstream: formattedUpstream }
  const alikeByGit = mergeWithGit(alike)
  const formatted = alikeByGit === undefined ? mergeText(alike, path, prefix) : [alikeByGit]
  if (conflictsIn(formatted).length === 0) return formatted
  if (conflictsIn(asWritten).length === 0) return asWritten

  // Edits made since the formatter last ran can be all that stands in the way.
  const tidied = mergeText(
    { ...alike, local: await formatter.format(local).catch(() => local) },
    path,
    prefix,
  )
  return formatter.isAppsOwn && conflictsIn(tidied).length === 0 ? tidied : formatted
}
