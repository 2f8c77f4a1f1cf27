import { dirname, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Identifier, Node, Program, StringLiteral } from '@babel/types'
import { parse as parseJson } from 'jsonc-parser'
import { parseScript } from '../syntax.ts'
import { evaluate } from './expressions.ts'
import { Scope, type Run } from './scope.ts'
import { declare, hoist, runStatement } from './statements.ts'
import {
  callable,
  fromJson,
  is,
  memberOf,
  spreadInto,
  table,
  unknown,
  type Table,
  type Value,
} from './values.ts'

/** How a config reaches other files. */
export interface ConfigHost {
  /** The folder that the tool would be started in. */
  cwd: string
  read: (file: string) => string | undefined
  /** The file that an import means, if it is the user's own. */
  locate: (specifier: string, from: string) => string | undefined
}

/** A config file, worked out as far as that can be done without running it. */
export interface ConfigModule {
  value: Value
  /** The file itself, then those that it takes something from. */
  files: string[]
}

/** A config that is only text: it has no folder of its own, and its imports are unknown. */
export const loneConfig: { file: string; host: ConfigHost } = {
  file: resolve('/config.ts'),
  host: { cwd: resolve('/'), read: () => undefined, locate: () => undefined },
}

let lastParsed: { source: string; program: Program } | undefined

/** An edit looks at one text several times in a row, so the last one is kept. */
export function parseConfig(source: string): Program {
  if (lastParsed?.source !== source) lastParsed = { source, program: parseScript(source) }
  return lastParsed.program
}

export function evaluateConfig(file: string, host: ConfigHost): ConfigModule {
  const modules = new Map<string, Value>()
  const run: Run = {
    cwd: host.cwd,
    fuel: 200_000,
    depth: 0,
    doubt: 0,
    load(specifier, from) {
      const found = host.locate(specifier, from)
      return found ? exportsOf(found) : { kind: 'unknown', from: specifier, name: '' }
    },
  }

  function exportsOf(path: string): Value {
    if (modules.has(path)) return modules.get(path)
    // This is what a file sees of one that is importing it.
    modules.set(path, unknown())
    const { doubt } = run
    run.doubt = 0
    modules.set(path, runFile(host.read(path) ?? '', new Scope(run, path)))
    run.doubt = doubt
    return modules.get(path)
  }

  const value = defaultOf(exportsOf(file))
  return {
    value,
    get files() {
      return [...modules.keys()]
    },
  }
}

/** CommonJS and JSON have no `default`: they are it. */
function defaultOf(exported: Value): Value {
  if (is(exported, 'unknown') && !exported.inputs) return memberOf(exported, 'default')
  return is(exported, 'table') && exported.members.has('default')
    ? exported.members.get('default')
    : exported
}

function nameIn(node: Identifier | StringLiteral): string {
  return node.type === 'Identifier' ? node.name : node.value
}

function runFile(source: string, scope: Scope): Value {
  const { file, run } = scope
  if (/(\.json|rc)$/.test(file)) return fromJson(parseJson(source))
  let statements: Node[]
  try {
    statements = (file.endsWith('x') ? parseScript(source, 0, true) : parseConfig(source)).body
  } catch {
    return unknown()
  }

  const exported = table()
  const module = table([['exports', exported]])
  const meta = table([
    ['url', pathToFileURL(file).href],
    ['dirname', dirname(file)],
    ['filename', file],
  ])
  const given: Record<string, Value> = {
    module,
    'exports': exported,
    '__dirname': dirname(file),
    '__filename': file,
    'import.meta': { ...meta, rest: unknown() },
    'require': callable(([name]) => (typeof name === 'string' ? run.load(name, file) : unknown())),
  }
  for (const [name, value] of Object.entries(given)) scope.declare(name, () => value)

  for (const statement of statements) {
    if (statement.type !== 'ImportDeclaration') continue
    for (const specifier of statement.specifiers) {
      scope.declare(specifier.local.name, () => {
        const whole = run.load(statement.source.value, file)
        if (specifier.type === 'ImportNamespaceSpecifier') return whole
        return specifier.type === 'ImportSpecifier'
          ? memberOf(whole, nameIn(specifier.imported))
          : defaultOf(whole)
      })
    }
  }
  hoist(statements, scope)
  for (const statement of statements) runTopLevel(statement, scope, exported)
  return module.members.get('exports')
}

function runTopLevel(node: Node, scope: Scope, exported: Table): void {
  const { file, run } = scope
  if (node.type === 'ExportDefaultDeclaration') {
    exported.members.set('default', evaluate(node.declaration, scope))
  } else if (node.type === 'ExportAllDeclaration') {
    const other = run.load(node.source.value, file)
    const own = [...exported.members]
    spreadInto(exported, other)
    for (const [name, value] of own) exported.members.set(name, value)
  } else if (node.type === 'ExportNamedDeclaration') {
    for (const name of declare(node.declaration, scope))
      exported.members.set(name, scope.read(name))
    for (const specifier of node.specifiers) {
      const other = node.source && run.load(node.source.value, file)
      const local = specifier.type === 'ExportSpecifier' && specifier.local.name
      const value = !local ? other : node.source ? memberOf(other, local) : scope.read(local)
      exported.members.set(nameIn(specifier.exported), value)
    }
  } else {
    runStatement(node, scope, [])
  }
}
