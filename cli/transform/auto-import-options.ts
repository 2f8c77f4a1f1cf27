import type { Node } from '@babel/types'
import { statementsOf } from './names.ts'
import { calleeOf, declaredValues, keyOf, unwrap, visit } from './syntax.ts'

/** What a config says about auto-imports. Paths are as written, without the folder they start at. */
export interface AutoImportOptions {
  /** Folders and globs to scan. An entry is undefined where only running the config would tell. */
  dirs: (string | undefined)[]
  srcDir?: string
  layers: string[]
  /** False where the usual folders are turned off. */
  scans: boolean
  /** The modules, the presets and the single names that it lists. */
  listed: string[]
}

/** Plugins that have a `dirs` of their own. */
const otherPlugin = /vue-components|pages|layouts|router/

const listKeys = ['modules', 'buildModules', 'imports', 'presets', 'packagePresets']

/** The entries of a list, however it nests. A package that only some names come `from` is none. */
function listedIn(given: Node | null | undefined, values: Map<string, Node>, depth = 0): string[] {
  const node = given && depth < 8 ? unwrap(given) : undefined
  const inner = (each?: Node | null): string[] => listedIn(each, values, depth + 1)
  switch (node?.type) {
    case 'StringLiteral':
      return [node.value]
    case 'ArrayExpression':
      return node.elements.flatMap(inner)
    case 'ObjectExpression':
      return node.properties.filter((member) => keyOf(member) !== 'from').flatMap(inner)
    case 'ObjectProperty':
      return inner(node.value)
    case 'SpreadElement':
      return inner(node.argument)
    case 'ConditionalExpression':
      return [node.consequent, node.alternate].flatMap(inner)
    case 'LogicalExpression':
      return inner(node.right)
    case 'Identifier':
      return inner(values.get(node.name))
    default:
      return []
  }
}

export function readAutoImportOptions(source: string, path: string): AutoImportOptions {
  const statements = statementsOf(source, path)
  const nodes: Node[] = []
  for (const statement of statements) visit(statement, (node) => nodes.push(node))
  const values = declaredValues(nodes.filter(({ type }) => type === 'VariableDeclaration'))

  function pathsIn(given: Node | null, depth = 0): (string | undefined)[] {
    const node = given && depth < 8 ? unwrap(given) : undefined
    const inner = (each: Node | null): (string | undefined)[] => pathsIn(each, depth + 1)
    switch (node?.type) {
      case 'StringLiteral':
        return [node.value]
      case 'ArrayExpression':
        return node.elements.flatMap(inner)
      case 'SpreadElement':
        return inner(node.argument)
      case 'Identifier':
        return inner(values.get(node.name) ?? null)
      case 'ObjectExpression':
        return node.properties.flatMap((member) =>
          keyOf(member) === 'glob' && member.type === 'ObjectProperty' ? inner(member.value) : [],
        )
      case 'TemplateLiteral':
        return [node.quasis.at(-1)?.value.raw.replace(/^\//, '') || undefined]
      case 'CallExpression':
      case 'NewExpression':
        // `resolve(__dirname, 'src', 'stores')` goes by the parts that are known.
        return [node.arguments.flatMap(inner).filter(Boolean).join('/') || undefined]
      default:
        return [undefined]
    }
  }

  const others = statements.flatMap((node) =>
    node.type === 'ImportDeclaration' && otherPlugin.test(node.source.value)
      ? node.specifiers.map(({ local }) => local.name)
      : [],
  )
  const elsewhere = nodes.filter(
    (node) => keyOf(node) === 'components' || others.includes(calleeOf(node) ?? ''),
  )
  const valuesOf = (key: string): Node[] =>
    nodes.flatMap((node) =>
      node.type === 'ObjectProperty' &&
      keyOf(node) === key &&
      !elsewhere.some(({ start, end }) => start! <= node.start! && node.end! <= end!)
        ? [node.value]
        : [],
    )
  const pathsAt = (key: string): (string | undefined)[] =>
    valuesOf(key).flatMap((node) => pathsIn(node))
  const isOff = (node: Node): boolean => node.type === 'BooleanLiteral' && !node.value

  return {
    dirs: pathsAt('dirs'),
    srcDir: pathsAt('srcDir')[0],
    layers: pathsAt('extends').filter((layer) => layer !== undefined),
    scans: !valuesOf('imports').some(
      (node) =>
        isOff(node) ||
        (node.type === 'ObjectExpression' &&
          node.properties.some(
            (member) => keyOf(member) === 'scan' && 'value' in member && isOff(member.value),
          )),
    ),
    listed: [...listKeys.flatMap(valuesOf), ...listKeys.map((key) => values.get(key))].flatMap(
      (node) => listedIn(node, values),
    ),
  }
}
