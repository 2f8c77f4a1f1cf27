import type { Node } from '@babel/types'
import { keyOf, visit } from '../syntax.ts'
import { memberOf, parseConfig, valueAt, type ConfigModule } from './module.ts'

/**
 * The path that an expression builds from the config's folder, going by its strings:
 * `resolve(__dirname, 'src')`, `new URL('./src', import.meta.url)` and `'/src'` all give `src`.
 */
function pathOf(config: ConfigModule, expression: Node): string {
  const parts: string[] = []
  visit(expression, (node) => {
    if (node.type === 'StringLiteral') parts.push(node.value)
    if (node.type === 'TemplateElement') parts.push(node.value.raw)
    const variable = node.type === 'Identifier' && config.resolve(node)
    const isOutside = variable && variable !== node && variable.end! < expression.start!
    if (isOutside) parts.push(pathOf(config, variable))
  })
  return parts.filter(Boolean).join('/') || '.'
}

/** The path, or list of paths, that a config gives at `path`. */
export function readConfigStrings(source: string, path: string[]): string[] {
  const config = parseConfig(source)
  const value = config && valueAt(config, path)
  if (!config || !value) return []
  const values = value.type === 'ArrayExpression' ? value.elements : [value]
  return values.flatMap((node) => (node ? [pathOf(config, node)] : []))
}

/** Aliases in either of Vite's forms: an object, or a list of `{ find, replacement }`. */
export function readConfigAliases(source: string, path: string[]): Record<string, string> {
  const config = parseConfig(source)
  const value = config && valueAt(config, path)
  const aliases: Record<string, string> = {}
  if (!config || !value) return aliases

  for (const member of value.type === 'ObjectExpression' ? value.properties : []) {
    const name = keyOf(member)
    if (name && member.type === 'ObjectProperty') aliases[name] = pathOf(config, member.value)
  }
  for (const entry of value.type === 'ArrayExpression' ? value.elements : []) {
    const find = memberOf(config, entry ?? undefined, 'find')
    const replacement = memberOf(config, entry ?? undefined, 'replacement')
    const name =
      find?.type === 'RegExpLiteral'
        ? find.pattern.replace(/[\^\\]/g, '')
        : find?.type === 'StringLiteral' && find.value
    if (name && replacement) aliases[name] = pathOf(config, replacement)
  }
  return aliases
}

/** Every string in a script, comments aside. */
export function stringsIn(source: string): string[] {
  const strings: string[] = []
  const program = parseConfig(source)?.program
  if (program) visit(program, (node) => node.type === 'StringLiteral' && strings.push(node.value))
  return strings
}
