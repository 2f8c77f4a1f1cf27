import { dirname } from 'node:path'
import { moduleName, relativeImport } from '../../../../project/paths.ts'
import type { Project } from '../../../../project/project.ts'
import { looksRestyled } from '../../../../transform/likeness.ts'
import {
  liftDeclarations,
  type DeclarationEdit,
} from '../../../../transform/merge/declarations/lift.ts'
import { isClean, takeSide } from '../../../../transform/merge/segments.ts'
import { rivalsAt } from '../../../ownership/claims.ts'
import { mergerFor } from '../../../tracking/changes.ts'
import { isUnedited } from '../../../tracking/edits.ts'
import { withOwnImportsMoved } from '../renames.ts'
import type { MovedCode } from './find.ts'
import type { Home, Leaver } from './stock.ts'

/** An edit that has been taken out of a file, to be made again once the update is planned. */
export type Cargo = { from: Leaver; to: Home } & (
  | { kind: 'declaration'; name: string; edit: DeclarationEdit }
  | { kind: 'file' | 'part'; local: string }
  /** The file's own successor, with the edits that stay in it. */
  | { kind: 'rest'; text: string }
)

/**
 * Takes the user's edits of moved code out of a file in the draft, so that the file updates as if
 * they had not been made. An edit with nowhere to go is left in, to be a conflict or a kept file.
 */
export async function liftEdits(project: Project, moved: MovedCode): Promise<Cargo[]> {
  const { draft } = project
  const { from, heir, part } = moved
  const { path, local, next } = from
  // The file lives on for the other items that have it, and the edit with it.
  const isShared = rivalsAt(project, path, from.item).some(({ id }) => id !== heir?.item)
  if (local === undefined || isShared || (await isUnedited(draft, path, from.file.content)))
    return []

  const declarations = moved.declarations.filter(({ to }) => to.isOpen)
  const reach = ({ path: to }: Home): string => relativeImport(dirname(path), moduleName(to))
  const { rest, edits, wereAll } = liftDeclarations(
    path,
    { ...from, local, upstream: (next ?? heir)?.content },
    new Map(
      declarations.map(({ key, to, isExported }) => [key, isExported ? reach(to) : undefined]),
    ),
  )
  const cargo = edits.map((edit): Cargo => {
    const { name, to } = declarations.find(({ key }) => key === edit.key)!
    return { kind: 'declaration', from, to, name, edit }
  })
  const leave = (text: string, more: Cargo[] = []): Cargo[] => {
    draft.write(path, text)
    // A whole file comes first, since its merge may be what keeps a declaration in place.
    return [...more, ...cargo]
  }
  const pristine = from.file.content!

  if (heir?.isOpen) return leave(pristine, [{ kind: 'file', from, to: heir, local: rest }])
  // A dropped file that stays for other edits stays whole.
  if (!next) return wereAll ? leave(pristine) : cargo

  const split = part?.home.isOpen ? await splitEdits(project, from, next, part, rest) : undefined
  if (split) return leave(pristine, split)
  return rest === local ? cargo : leave(rest)
}

/** Parts the edits that merge where they are from those that do not, if the latter can follow. */
async function splitEdits(
  project: Project,
  from: Leaver,
  next: Home,
  { home, isMost }: NonNullable<MovedCode['part']>,
  edited: string,
): Promise<Cargo[] | undefined> {
  const { base, path } = from
  const installed = from.file.unformatted && from.installed
  const merge = mergerFor(project, path)
  const here = await merge(base, edited, next.content, installed)
  if (isClean(here)) return undefined

  const staying = takeSide(here, 'upstream')
  const local = looksRestyled(staying, next.content)
    ? edited
    : takeSide(await merge(staying, edited, next.content), 'local')
  // Of a file that keeps most of itself, a conflict is likelier to be about what it keeps.
  if (!isMost && !isClean(await merge(base, local, home.content, installed))) return undefined
  return [
    {
      kind: 'rest',
      from,
      to: next,
      text: withOwnImportsMoved(staying, next.content, path, next.path),
    },
    { kind: 'part', from, to: home, local },
  ]
}
