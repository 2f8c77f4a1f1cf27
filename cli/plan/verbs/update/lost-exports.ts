import { moduleKey } from '../../../project/paths.ts'
import type { Project } from '../../../project/project.ts'
import type { Document } from '../../../transform/merge/syntax/document.ts'
import { isScriptFile } from '../../../transform/scripts.ts'
import { moduleOf } from '../../tracking/specifiers.ts'
import { sourceFiles } from '../../usage/index.ts'

/** The names that a module exports, or nothing if they cannot all be told from its own text. */
function exportsOf(document?: Document): string[] | undefined {
  const listed = document?.imports
    .flatMap(({ bindings }) => bindings)
    .filter(({ keyword }) => keyword === 'export')
  if (!document || !listed || listed.some(({ name }) => name === '')) return undefined

  const statements = document.parsed.scripts
    .flatMap(({ program }) => program.body)
    .filter(({ type }) => type === 'ExportNamedDeclaration')
  const declared = [...document.names.top.declared.values()]
    .flat()
    .filter(({ at }) => statements.some(({ start, end }) => start! <= at && at < end!))
  return [...listed, ...declared].map(({ name }) => name)
}

/** Whether any `export` has gone or changed. It spares most updates the parser. */
function hasOtherExports(before: string, after: string): boolean {
  const exported = (text: string): string[] =>
    (text.match(/\bexport\s(?:[^{}\n]*\{[^}]*\}|.*)/g) ?? []).map((each) => each.replace(/\s/g, ''))
  const now = new Set(exported(after))
  return exported(before).some((each) => !now.has(each))
}

/** A warning for each name that an update takes from one of the `updated` files, and that is still imported. */
export async function lostExports(project: Project, updated: Set<string>): Promise<string[]> {
  const { draft } = project
  const changes = draft
    .changes()
    .filter(({ path }) => isScriptFile(path) && updated.has(draft.absolute(path)))
    .filter(({ before, after }) => before && after && hasOtherExports(before, after))
  if (changes.length === 0) return []

  const { readerFor } = await import('../../../transform/merge/syntax/document.ts')
  const files = sourceFiles(project)
  return changes.flatMap(({ path, before = '', after = '' }) => {
    const [old, now] = [before, after].map((text) => exportsOf(readerFor(path)(text)))
    const module = moduleKey(draft.absolute(path))
    const imports = (file: string, name: string): boolean => {
      const text = draft.read(file) ?? ''
      const declarations = (text.includes(name) && readerFor(file)(text)?.imports) || []
      return declarations.some(
        ({ from, bindings }) =>
          bindings.some(({ original }) => original === name) &&
          moduleOf(project, from, file) === module,
      )
    }
    const lost = now ? [...new Set(old)].filter((name) => !now.includes(name)) : []
    return lost.flatMap((name) => {
      const users = files.filter((file) => imports(file, name)).map((file) => draft.relative(file))
      return users.length > 0
        ? [`${path} no longer exports ${name}. Change the import of it in ${users.join(', ')}.`]
        : []
    })
  })
}
