import type { Statement } from '@babel/types'
import { transform } from 'sucrase'
import { applyEdits, type Edit } from '../edits.ts'
import { parseScript, spanOf } from '../syntax.ts'

/** Removes TypeScript syntax and leaves everything else as it was written. */
export function eraseTypes(code: string): string {
  return transform(code, {
    transforms: ['typescript'],
    disableESTransforms: true,
    keepUnusedImports: true,
  }).code
}

/** Like `eraseTypes` for a whole module, where a type's comment has to go with the type. */
export function stripTypes(code: string): string {
  const removals = parseScript(code)
    .body.filter(isTypeOnly)
    .map((statement): Edit => {
      const { start, end } = spanOf(statement)
      const comment = statement.leadingComments?.at(-1)
      const isDocumented =
        statement.type !== 'ImportDeclaration' &&
        comment?.loc?.end.line === (statement.loc?.start.line ?? 0) - 1
      return {
        start: comment && isDocumented ? spanOf(comment).start : start,
        end: code[end] === '\n' ? end + 1 : end,
        text: '',
      }
    })
  return eraseTypes(applyEdits(code, removals))
}

function isTypeOnly(statement: Statement): boolean {
  switch (statement.type) {
    case 'TSInterfaceDeclaration':
    case 'TSTypeAliasDeclaration':
    case 'TSDeclareFunction':
      return true
    case 'ImportDeclaration':
      return (
        statement.importKind === 'type' ||
        (statement.specifiers.length > 0 &&
          statement.specifiers.every((name) => 'importKind' in name && name.importKind === 'type'))
      )
    case 'ExportAllDeclaration':
    case 'ExportNamedDeclaration':
      return statement.exportKind === 'type'
    default:
      return 'declare' in statement && statement.declare === true
  }
}
