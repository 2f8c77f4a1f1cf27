import type { Node } from '@babel/types'
import { walkIdentifiers } from '@vue/compiler-sfc'
import { declaredBy, statementsOf } from '../names.ts'
import { visit } from '../syntax.ts'

/** The names that a file gives a meaning of its own. Code that does not parse gives none. */
export interface Bindings {
  /** The values that its template can see. */
  values: Set<string>
  /** Those, its types, and the names that it uses only as parameters and inner variables. */
  all: Set<string>
}

function valuesOf(node: Node): string[] {
  if (node.type === 'ExportNamedDeclaration')
    return node.declaration ? valuesOf(node.declaration) : []
  if (node.type === 'TSInterfaceDeclaration' || node.type === 'TSTypeAliasDeclaration') return []
  if (node.type !== 'ImportDeclaration') return declaredBy(node)
  return node.specifiers
    .filter(
      (each) => ![node, each].some((part) => 'importKind' in part && part.importKind === 'type'),
    )
    .map(({ local }) => local.name)
}

export function bindingsIn(scripts: string[]): Bindings {
  const statements = scripts.flatMap((code) => statementsOf(code, 'script.ts'))
  const [inner, free] = [new Set<string>(), new Set<string>()]
  for (const statement of statements) {
    // In `import { a as b }` and `export { a } from`, `a` is the other module's.
    if ('source' in statement && statement.source) {
      visit(statement, (node) => node.type === 'Identifier' && inner.add(node.name))
      continue
    }
    walkIdentifiers(
      statement,
      ({ name }, _parent, _stack, isReference, isLocal) =>
        (isReference && !isLocal ? free : inner).add(name),
      true,
    )
  }
  return {
    values: new Set(statements.flatMap(valuesOf)),
    all: new Set([
      ...statements.flatMap(declaredBy),
      ...[...inner].filter((name) => !free.has(name)),
    ]),
  }
}
