import type { ArrayExpression, ImportDeclaration, Node, ObjectExpression } from '@babel/types'
import { applyEdits, insertion } from '../edits.ts'
import { appendMember } from '../lists.ts'
import { calleeOf, keyOf, parseScript, spanOf, textOf, visit } from '../syntax.ts'
import { memberOf, parseConfig, valueAt, type ConfigModule } from './module.ts'
import { readConfigAliases, readConfigStrings } from './read.ts'

// Each edit gives the new text, the same text if there is nothing to do, or `undefined` if the
// config is built in a way that cannot be changed safely.

function importsIn(source: string): ImportDeclaration[] {
  return parseScript(source).body.filter((node) => node.type === 'ImportDeclaration')
}

/** Code written with single quotes, in the quotes that the file uses. */
function inQuotesOf(source: string, code: string): string {
  const program = parseScript(source)
  let first: string | undefined
  visit(program, (node) => node.type === 'StringLiteral' && (first ??= textOf(source, node)))
  return first?.startsWith('"') ? code.replaceAll("'", '"') : code
}

/** Adds an import after the last one, or first if there is none. */
export function addImport(source: string, statement: string): string {
  const last = importsIn(source).at(-1)
  const model = last ?? parseScript(source).body.at(-1)
  const semicolon = model && textOf(source, model).endsWith(';') ? ';' : ''
  const line = inQuotesOf(source, statement) + semicolon
  if (!last) return `${line}\n${source.trim() ? '\n' : ''}${source}`

  // After a comment that shares the last import's line.
  const { end } = spanOf(last)
  const comment = /^[ \t]*\/\/.*/.exec(source.slice(end))?.[0] ?? ''
  return applyEdits(source, [insertion(end + comment.length, `\n${line}`)])
}

function append(source: string, list: ObjectExpression | ArrayExpression, code: string): string {
  const last = (list.type === 'ObjectExpression' ? list.properties : list.elements).at(-1)
  const styled = inQuotesOf(source, code)
  return appendMember(source, spanOf(list), last ? spanOf(last) : undefined, styled)
}

function indent(code: string): string {
  return `{\n\t${code.replaceAll('\n', '\n\t')},\n}`
}

/** Adds to the list or object at `path`, and makes whatever part of the path is missing. */
function addAt(
  source: string,
  config: ConfigModule,
  path: string[],
  code: { element?: string; property?: string },
): string | undefined {
  let node: Node | undefined = config.root
  for (const [index, key] of path.entries()) {
    if (node?.type !== 'ObjectExpression') return undefined
    // A spread after the key, or in place of it, may bring a value that ours would hide.
    const position = node.properties.findLastIndex((member) => keyOf(member) === key)
    if (node.properties.slice(position + 1).some((member) => !keyOf(member))) return undefined

    const next = memberOf(config, node, key)
    if (!next) {
      const innermost = code.property ? indent(code.property) : `[${code.element}]`
      const value = path
        .slice(index + 1)
        .reduceRight((inner, name) => indent(`${name}: ${inner}`), innermost)
      return append(source, node, `${key}: ${value}`)
    }
    node = next
  }

  // Lists with optional entries are often written `[…].filter(Boolean)`.
  if (node?.type === 'CallExpression' && node.callee.type === 'MemberExpression') {
    node = config.resolve(node.callee.object)
  }
  if (node?.type === 'ArrayExpression' && code.element) return append(source, node, code.element)
  if (node?.type === 'ObjectExpression' && code.property) return append(source, node, code.property)
  return undefined
}

function isModule({ program }: ConfigModule): boolean {
  return program.body.some((node) => node.type === 'ExportDefaultDeclaration')
}

function mentions({ program }: ConfigModule, test: (node: Node) => boolean): boolean {
  let found = false
  visit(program, (node) => (found ||= test(node)))
  return found
}

export function addTailwindPlugin(source: string, path: string[]): string | undefined {
  const config = parseConfig(source)
  if (!config) return undefined
  const from = '@tailwindcss/vite'

  const imported = importsIn(source).find((node) => node.source.value === from)?.specifiers[0]
    ?.local.name
  const isInUse = imported
    ? mentions(config, (node) => calleeOf(node) === imported)
    : mentions(config, (node) => node.type === 'StringLiteral' && node.value === from)
  if (isInUse) return source
  if (!isModule(config)) return undefined

  const isTaken = mentions(
    config,
    (node) => node.type === 'Identifier' && node.name === 'tailwindcss',
  )
  const name = imported ?? (isTaken ? 'tailwindPlugin' : 'tailwindcss')
  const edited = addAt(source, config, path, { element: `${name}()` })
  return edited && !imported ? addImport(edited, `import ${name} from '${from}'`) : edited
}

/** Adds a Vite alias. `folder` is relative to the config and starts with a dot. */
export function addViteAlias(source: string, alias: string, folder: string): string | undefined {
  const path = ['resolve', 'alias']
  const known = readConfigAliases(source, path)
  if (alias in known || `${alias}/` in known) return source
  const config = parseConfig(source)
  if (!config || !isModule(config)) return undefined

  const target = `fileURLToPath(new URL('${folder}', import.meta.url))`
  const edited = addAt(source, config, path, {
    property: `'${alias}': ${target}`,
    element: `{ find: '${alias}', replacement: ${target} }`,
  })
  const hasHelper = importsIn(source).some(({ specifiers }) =>
    specifiers.some(({ local }) => local.name === 'fileURLToPath'),
  )
  return edited && !hasHelper
    ? addImport(edited, "import { fileURLToPath } from 'node:url'")
    : edited
}

export function addToStringList(source: string, path: string[], value: string): string | undefined {
  if (readConfigStrings(source, path).includes(value)) return source
  const config = parseConfig(source)
  return config && addAt(source, config, path, { element: `'${value}'` })
}

/** Whether Vite takes its aliases from the tsconfig, by its own option or through the plugin. */
export function readsTsconfigPaths(source: string): boolean {
  const config = parseConfig(source)
  if (!config) return false
  const option = valueAt(config, ['resolve', 'tsconfigPaths'])
  if (option?.type === 'BooleanLiteral' && option.value) return true
  return importsIn(source).some((node) => node.source.value === 'vite-tsconfig-paths')
}
