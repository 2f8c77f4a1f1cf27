import { lstatSync, readlinkSync, realpathSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { codeOf, VibeError } from '../../errors.ts'
import { Draft } from '../../project/draft.ts'
import { ancestors, isInside, relativePath } from '../../project/paths.ts'

// Windows and macOS ignore case, and Windows drops dots and spaces at the end of a name.
const offLimits = /^(\.git|git~\d|\.vibe|\.vibe-run|node_modules)[. ]*$/i
// A project with one of these cannot be checked out on Windows.
const notOnWindows = /^(con|prn|aux|nul|(com|lpt)[\d¹²³]) *(\.|$)|[<>"|?*]|[. ]$/i

function unsafe(path: string, cause: string): VibeError {
  return new VibeError(
    'unsafe-path',
    `Refused to write "${path}": ${cause}.`,
    "Check the aliases in vibe.json, or tell the registry's owner.",
  )
}

/** A path from a registry, with forward slashes. Throws unless it stays below where it starts. */
export function cleanItemPath(path: string): string {
  const clean = path.replaceAll('\\', '/')
  const parts = clean.split('/').filter((part) => part && part !== '.')
  if (clean.startsWith('/') || /^\w:/.test(clean)) throw unsafe(path, 'it is an absolute path')
  if (parts.some((part) => /^\.[. ]+$/.test(part))) throw unsafe(path, 'it leads out of its folder')
  if (parts.length === 0 || /[\p{Cc}:]/u.test(clean)) throw unsafe(path, 'it is not a file name')
  const forbidden = parts.find((part) => offLimits.test(part))
  if (forbidden) throw unsafe(path, `it is inside ${forbidden}`)
  const reserved = parts.find((part) => notOnWindows.test(part))
  if (reserved) throw unsafe(path, `Windows allows no file or folder called "${reserved}"`)
  return parts.join('/')
}

/** Where a write would really land, through links and folders that do not exist yet. */
export function realTarget(path: string, hops = 0): string {
  try {
    // Most planned files are new, and an exception for each is slow.
    if (!lstatSync(path, { throwIfNoEntry: false }) && dirname(path) !== path)
      return join(realTarget(dirname(path), hops), basename(path))
    return realpathSync.native(path)
  } catch (error) {
    if (codeOf(error) === 'ELOOP' || hops > 40) throw unsafe(path, 'its links go round in a circle')
    const parent = realTarget(dirname(path), hops)
    const isLink =
      codeOf(error) === 'ENOENT' && lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()
    return isLink
      ? realTarget(resolve(parent, readlinkSync(path)), hops + 1)
      : join(parent, basename(path))
  }
}

/** Throws if any change would land outside the boundary, or in a folder that is not the user's. */
export function refuseUnsafeChanges(plan: {
  root: string
  boundary: string
  files: { path: string; action?: string }[]
}): void {
  refuseTwins(plan.root, plan.files)
  const boundary = realTarget(plan.boundary)
  for (const { path } of plan.files) {
    const target = realTarget(resolve(plan.root, path))
    if (!isInside(boundary, target)) throw unsafe(path, 'it leads outside the project')

    const isRecord = /^\.vibe\/.*\.lock$/.test(path)
    const forbidden = relativePath(boundary, target)
      .split('/')
      .find((part) => offLimits.test(part) && !(isRecord && part === '.vibe'))
    if (forbidden) throw unsafe(path, `it leads into ${forbidden}`)
  }
}

/** Throws if a new file would be one with another on macOS and Windows, or where a folder must be. */
function refuseTwins(root: string, files: { path: string; action?: string }[]): void {
  const folded = (path: string): string => path.normalize().toLowerCase()
  const pathsOf = (action: string): string[] =>
    files.flatMap((file) => (file.action === action ? resolve(root, file.path) : []))
  const [created, deleted] = [pathsOf('create'), new Set(pathsOf('delete'))]
  const folders = new Set(created.map((path) => dirname(path)))

  const present = [...folders].flatMap((folder) =>
    new Draft(folder).list('.').map((name) => join(folder, name)),
  )
  const taken = new Map(
    present.filter((path) => !deleted.has(path)).map((path) => [folded(path), path]),
  )
  for (const folder of folders) ancestors(folder).forEach((each) => taken.set(folded(each), each))

  for (const path of created) {
    const twin = taken.get(folded(path))
    const name = relativePath(root, path)
    if (twin === path && (folders.has(path) || !present.includes(path)))
      throw unsafe(name, 'a folder has that name')
    if (twin && twin !== path)
      throw unsafe(name, `on macOS and Windows it is the same as "${relativePath(root, twin)}"`)
    taken.set(folded(path), path)
  }
}
