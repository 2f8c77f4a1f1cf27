import type { Project } from '../../project/project.ts'
import { readRecord, type ItemRecord } from '../../project/records.ts'
import { splitSides } from '../../transform/git-markers.ts'
import type { Layout } from '../placing/layout.ts'
import { locateFile } from '../placing/placement.ts'
import type { Findings } from '../plan.ts'
import { importedNeeds } from './imported-packages.ts'

/** A file's text with any conflict settled the user's way, which is all that they have agreed to. */
function asUserHasIt(text = ''): string {
  return splitSides(text)?.ours ?? text
}

function packagesIn(project: Project, files: { path: string; content: string }[]): string[] {
  return importedNeeds(project, { files }).map(({ spec }) => spec)
}

/** `@types/acme__icons` is there for `@acme/icons`. */
function subjectOf(name: string): string {
  return name.startsWith('@types/') ? name.slice(7).replace(/^(.*)__/, '@$1/') : name
}

/**
 * The packages of an item that the user has edited out of it: upstream imports them, and the files
 * on disk do not. One that nothing imports, such as a peer of another, is never among them.
 * `upstreamOf` gives upstream's text for a file whose place was taken, of which a record has none.
 */
export function shedPackages(
  project: Project,
  { files, styles, packages }: ItemRecord,
  upstreamOf: (source: string) => string | undefined = () => undefined,
): string[] {
  const bases = files.map(({ path, source, content }) => ({
    path,
    content: content ?? upstreamOf(source),
  }))
  const known = bases.flatMap(({ path, content }) =>
    content === undefined ? [] : { path, content },
  )
  const before = known.length === bases.length ? packagesIn(project, known) : undefined
  const onDisk = files.map((file) => ({
    path: file.path,
    content: asUserHasIt(project.draft.read(locateFile(project, file))),
  }))
  const now = importedNeeds(project, { files: onDisk, styles }).map(({ spec }) => spec)
  return packages.filter(
    (name) => (before?.includes(subjectOf(name)) ?? true) && !now.includes(subjectOf(name)),
  )
}

/** Takes out of the plan the packages that every item which lists them has shed. */
export function dropShedPackages({ project, items }: Layout, findings: Findings): void {
  const isShed = (name: string): boolean => {
    const verdicts = items.flatMap(({ id, files }) => {
      const record = readRecord(project.draft, id)
      if (!record?.packages.includes(name)) return []
      const upstreamOf = (source: string): string | undefined =>
        files.find((file) => file.source === source)?.content
      return shedPackages(project, record, upstreamOf).includes(name)
    })
    return verdicts.length > 0 && verdicts.every(Boolean)
  }
  findings.packages = findings.packages.filter(({ name }) => !name || !isShed(name))
}
