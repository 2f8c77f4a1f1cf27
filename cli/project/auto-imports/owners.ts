import { dirname, isAbsolute, join } from 'node:path'
import { exportedNames, starExports, unboundNames } from '../../transform/names.ts'
import { isSourceFile } from '../../transform/scripts.ts'
import type { Draft } from '../draft.ts'
import { moduleName } from '../paths.ts'
import { globalsOfPackage } from './packages.ts'
import { findScript, type AutoImports } from './setup.ts'

/** The package that a path into `node_modules` leads to. */
function packageAt(path: string): string | undefined {
  return /.*node_modules\/((@[^/]+\/)?[^/]+)/.exec(path.replaceAll('\\', '/'))?.[1]
}

/**
 * For each of `names` that is a global already, the file or the package that it comes from.
 * `ours` are the files of items, which are not asked.
 */
export function findOwners(
  draft: Draft,
  { scans, files, mentions, generated }: AutoImports,
  names: string[],
  ours: Set<string>,
): Map<string, string> {
  const owners = new Map<string, string>()
  function claim(claimed: string[], owner: string): void {
    for (const name of claimed)
      if (names.includes(name) && !owners.has(name)) owners.set(name, owner)
  }
  const label = (file: string): string => packageAt(file) ?? draft.relative(file)

  const scanned = new Set(files.filter(scans))
  for (const file of scanned) {
    if (ours.has(file)) continue
    const text = draft.read(file) ?? ''
    claim(exportedNames(text, file), label(file))
    for (const from of text.includes('*') ? starExports(text, file) : []) {
      const next = from.startsWith('.') && findScript(draft, join(dirname(file), from))
      if (next) scanned.add(next)
      else claim(globalsOfPackage(draft, from, names), from)
    }
  }

  for (const [text, config] of mentions) {
    claim([text], `an import that ${label(config)} lists`)
    claim(globalsOfPackage(draft, text, names), text)
  }

  for (const { name, from } of generated.filter((each) => names.includes(each.name))) {
    if (!isAbsolute(from) || packageAt(from)) claim([name], packageAt(from) ?? from)
    // The declarations may be older than a file's removal.
    const file = isAbsolute(from) && findScript(draft, from)
    if (file && !ours.has(file)) claim([name], label(file))
  }
  return owners
}

/** For each of `names` that the app uses without an import, the files that do. */
export function findUsers(
  draft: Draft,
  { files }: AutoImports,
  names: string[],
): Map<string, string[]> {
  const users = new Map<string, string[]>()
  for (const file of files) {
    if (!(isSourceFile(file) || /\.(md|astro)$/.test(file)) || file.endsWith('.d.ts')) continue
    const text = draft.read(file) ?? ''
    if (!names.some((name) => text.includes(name))) continue
    for (const name of unboundNames(text, file).filter((each) => names.includes(each)))
      users.set(name, [...(users.get(name) ?? []), draft.relative(file)])
  }
  return users
}

/** Whether a name came from this very file when the app last ran. */
export function cameFrom({ generated }: AutoImports, name: string, file: string): boolean {
  return generated.some((each) => each.name === name && moduleName(each.from) === moduleName(file))
}
