import { applyEdits, type Edit } from './edits.ts'
import { scriptSpans } from './scripts.ts'
import { calleeOf, parseScript, spanOf, visit } from './syntax.ts'

/** Takes the `?` off each slot in `defineSlots`. A component's users may still leave any out. */
export function requireSlots(source: string, path: string): string {
  if (!path.endsWith('.vue') || !source.includes('defineSlots')) return source

  const edits: Edit[] = []
  for (const { start, end } of scriptSpans(source, path)) {
    visit(parseScript(source.slice(start, end), start), (node) => {
      const isMacro = node.type === 'CallExpression' && calleeOf(node) === 'defineSlots'
      const type = isMacro ? node.typeParameters?.params[0] : undefined
      if (!type) return
      for (const part of type.type === 'TSIntersectionType' ? type.types : [type]) {
        for (const member of part.type === 'TSTypeLiteral' ? part.members : []) {
          if (!('optional' in member) || !member.optional) continue
          const at = source.indexOf('?', spanOf(member.key).end)
          edits.push({ start: at, end: at + 1, text: '' })
        }
      }
    })
  }
  return applyEdits(source, edits)
}
