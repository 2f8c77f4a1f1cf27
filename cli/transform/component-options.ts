import type { Node } from '@babel/types'
import { statementsOf } from './names.ts'
import { declaredValues, keyOf, unwrap, visit } from './syntax.ts'

/** What a config says about the names of auto-imported components. */
export interface ComponentOptions {
  /** An entry is undefined where only running the config would tell. */
  prefixes: (string | undefined)[]
  /** Whether some go by their file's name alone. */
  dropsPaths: boolean
  /** Whether some are registered globally, so that a string can name them. */
  hasGlobals: boolean
}

export function readComponentOptions(source: string, path: string): ComponentOptions {
  const statements = /prefix|global/i.test(source) ? statementsOf(source, path) : []
  const values = declaredValues(statements)
  const members: [key: string | undefined, value: Node][] = []
  for (const statement of statements) {
    visit(statement, (node) => {
      if (node.type !== 'ObjectProperty') return
      const value = unwrap(node.value)
      members.push([keyOf(node), (value.type === 'Identifier' && values.get(value.name)) || value])
    })
  }
  const at = (...keys: string[]): Node[] =>
    members.filter(([key]) => key && keys.includes(key)).map(([, value]) => value)
  const isSet = (key: string, to: boolean): boolean =>
    at(key).some((node) => node.type === 'BooleanLiteral' && node.value === to)

  return {
    prefixes: at('prefix', 'componentPrefix')
      .filter(({ type }) => type !== 'BooleanLiteral')
      .map((node) => (node.type === 'StringLiteral' ? node.value : undefined)),
    dropsPaths: isSet('pathPrefix', false),
    hasGlobals: isSet('global', true),
  }
}

const declaration =
  /^\s*(?:export const )?['"]?([A-Z][\w-]*)['"]?\??: [^\n(]*\bimport\(['"]([^'"]+)/gm

/** Each component in the declarations that an auto-importer wrote, with the import behind it. */
export function declaredComponents(source: string): [name: string, from: string][] {
  // Babel refuses the `export const A: B` of a declaration file, and these have one entry a line.
  return [...source.matchAll(declaration)].map(([, name = '', from = '']) => [name, from])
}
