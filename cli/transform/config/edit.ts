import { dirname, resolve } from 'node:path'
import type { ImportDeclaration, Node } from '@babel/types'
import { applyEdits, insertion } from '../edits.ts'
import { spanOf, textOf, visit } from '../syntax.ts'
import { configValue, extendConfig, inQuotesOf, lonePlace, type ConfigPlace } from './extend.ts'
import { parseConfig } from './module.ts'
import { aliasesIn, stringsOf, usesPackage, valueAt } from './read.ts'
import { is, type Value } from './values.ts'

// Each edit gives the new text, the same text if there is nothing to do, or `undefined` if the
// config is built in a way that cannot be changed safely.

function nodesIn(source: string): Node[] {
  const nodes: Node[] = []
  try {
    visit(parseConfig(source), (node) => nodes.push(node))
  } catch {
    // Text that does not parse has no place for an edit either.
  }
  return nodes
}

function importsIn(source: string): ImportDeclaration[] {
  return parseConfig(source).body.filter((node) => node.type === 'ImportDeclaration')
}

/** Adds an import after the last one, or first if there is none. */
export function addImport(source: string, statement: string): string {
  const last = importsIn(source).at(-1)
  const model = last ?? parseConfig(source).body.at(-1)
  const semicolon = model && textOf(source, model).endsWith(';') ? ';' : ''
  const line = inQuotesOf(source, statement) + semicolon
  if (!last) return `${line}\n${source.trim() ? '\n' : ''}${source}`

  // After a comment that shares the last import's line.
  const { end } = spanOf(last)
  const comment = /^[ \t]*\/\/.*/.exec(source.slice(end))?.[0] ?? ''
  return applyEdits(source, [insertion(end + comment.length, `\n${line}`)])
}

function isModule(nodes: Node[]): boolean {
  return nodes.some(({ type }) => /^(Import|Export\w+)Declaration$/.test(type))
}

function names(nodes: Node[], name: string): boolean {
  return nodes.some((node) => node.type === 'Identifier' && node.name === name)
}

/** An expression, and what adds the import that it needs. */
interface Code {
  code: string
  finish?: (source: string) => string
}

function withImport(code: string, statement: string): Code {
  return { code, finish: (source) => addImport(source, statement) }
}

function tailwindCall(source: string): Code {
  const from = '@tailwindcss/vite'
  const nodes = nodesIn(source)
  // The plugin is an ES module, and Vite waits for a plugin that is a promise.
  if (!isModule(nodes)) return { code: `import('${from}').then((plugin) => plugin.default())` }

  const imported = importsIn(source).find((node) => node.source.value === from)?.specifiers[0]
  if (imported) return { code: `${imported.local.name}()` }
  const name = names(nodes, 'tailwindcss') ? 'tailwindPlugin' : 'tailwindcss'
  return withImport(`${name}()`, `import ${name} from '${from}'`)
}

export function addTailwindPlugin(
  source: string,
  path: string[],
  place = lonePlace,
): string | undefined {
  const isIt = (value: Value): boolean =>
    !is(value, 'list') && usesPackage(value, /^@tailwindcss\/vite$/)
  if (usesPackage(valueAt(configValue(source, place), path), /^@tailwindcss\/vite$/)) return source
  const { code, finish } = tailwindCall(source)
  return extendConfig(source, place, path, { element: code, finish, mayNest: true, isIt })
}

/** Code for the absolute form of a path that is relative to the file. */
function absolutePath(source: string, path: string): Code {
  const nodes = nodesIn(source)
  if (!isModule(nodes)) return { code: `require('node:path').resolve(__dirname, '${path}')` }
  const code = `fileURLToPath(new URL('${path}', import.meta.url))`
  const hasHelper = nodes.some(
    (node) =>
      (node.type === 'ImportSpecifier' && node.local.name === 'fileURLToPath') ||
      (node.type === 'ObjectPattern' && textOf(source, node).includes('fileURLToPath')),
  )
  return hasHelper ? { code } : withImport(code, "import { fileURLToPath } from 'node:url'")
}

/** Adds an alias. `folder` is relative to the file and starts with a dot. */
export function addViteAlias(
  source: string,
  alias: string,
  folder: string,
  path = ['resolve', 'alias'],
  place = lonePlace,
): string | undefined {
  const isIt = (value: Value): boolean => aliasesIn(value).some(({ name }) => name === alias)
  if (isIt(valueAt(configValue(source, place), path))) return source
  const { code, finish } = absolutePath(source, folder)
  return extendConfig(source, place, path, {
    property: `'${alias}': ${code}`,
    element: `{ find: '${alias}', replacement: ${code} }`,
    finish,
    isIt: (value) => is(value, 'table') && isIt(value),
  })
}

export function addToStringList(
  source: string,
  path: string[],
  value: string,
  place = lonePlace,
): string | undefined {
  if (stringsOf(valueAt(configValue(source, place), path)).includes(value)) return source
  return extendConfig(source, place, path, {
    element: `'${value}'`,
    isIt: (item) => item === value,
  })
}

/**
 * Lists a file by its absolute path. `file` is relative to the edited one and starts with a dot.
 * `instead` is a string that names it now, and gives way.
 */
export function addToPathList(
  source: string,
  path: string[],
  file: string,
  place: ConfigPlace,
  instead?: string,
): string | undefined {
  const { code, finish = (text: string) => text } = absolutePath(source, file)
  const old = nodesIn(source).find(
    (node) => node.type === 'StringLiteral' && node.value === instead,
  )
  if (old) return finish(applyEdits(source, [{ ...spanOf(old), text: inQuotesOf(source, code) }]))

  const isIt = (item: Value): boolean => item === resolve(dirname(place.file), file)
  return extendConfig(source, place, path, { element: code, finish, isIt })
}

/** Adds a plugin by its package's name: to an object for PostCSS, or to a list for Quasar. */
export function addNamedPlugin(
  source: string,
  path: string[],
  name: string,
  form: 'property' | 'element',
  place: ConfigPlace,
): string | undefined {
  return extendConfig(source, place, path, {
    [form]: form === 'property' ? `'${name}': {}` : `['${name}', {}]`,
    isIt: (value) => value === name || (is(value, 'table') && value.members.has(name)),
  })
}
