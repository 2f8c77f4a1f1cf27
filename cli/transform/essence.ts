import type { Node, Statement } from '@babel/types'
import type { AttributeNode, DirectiveNode, TemplateChildNode } from '@vue/compiler-core'
import { babelParse } from '@vue/compiler-sfc'
import { findClassLists } from './class-lists.ts'
import { applyEdits } from './edits.ts'
import { isScriptFile } from './scripts.ts'
import { keyOf, parseComponent } from './syntax.ts'

/** Gives one name to all the ways of importing a module. */
export type Locate = (specifier: string) => string

const positional = /^(start|end|loc|range|extra|shorthand|errors|\w*[cC]omments)$/

/**
 * A text that two files share only if they differ by no more than a formatter or a linter's fixes
 * would make: layout, quotes, and the order of imports, exports, attributes, classes and blocks.
 * Comments count. A file that does not parse is its own essence.
 */
export function essenceOf(source: string, path: string, locate: Locate): string {
  try {
    const sorted = applyEdits(
      source,
      findClassLists(source, path).map((list) => ({
        ...list,
        text: sortedClasses(source.slice(list.start, list.end)),
      })),
    )
    if (isScriptFile(path)) return ofScript(sorted, locate, path.endsWith('x'))
    return path.endsWith('.vue') ? ofComponent(sorted, path, locate) : squeezed(source)
  } catch {
    return source
  }
}

export function sortedClasses(classes: string): string {
  return classes.match(/\S+/g)?.sort().join(' ') ?? ''
}

function squeezed(text: string): string {
  return text.trim().replace(/\s+/g, ' ')
}

function ofComponent(source: string, path: string, locate: Locate): string {
  const { script, scriptSetup, template, styles, customBlocks } = parseComponent(source, path)
  const tagOf = ({ attrs }: { attrs: object }): string => Object.entries(attrs).sort().join()
  return [
    ...[script, scriptSetup].map(
      (block) => block && tagOf(block) + ofScript(block.content, locate, block.lang?.endsWith('x')),
    ),
    template && tagOf(template) + ofChildren(template.ast?.children ?? []),
    ...[...styles, ...customBlocks].map(
      (block) => tagOf(block) + squeezed(block.content).replaceAll('"', "'"),
    ),
  ].join('\n')
}

function ofScript(code: string, locate: Locate, jsx = false): string {
  const { program, comments } = babelParse(code, {
    sourceType: 'module',
    plugins: jsx ? ['typescript', 'jsx'] : ['typescript'],
  })
  const unordered = new Set<string>()
  const ordered: string[] = []
  for (const statement of program.body) {
    const links = linksOf(statement, locate)
    if (links) links.forEach((link) => unordered.add(link))
    else if (statement.type !== 'EmptyStatement') ordered.push(ofNode(statement))
  }
  const remarks = (comments ?? []).map(({ value }) => squeezed(value.replaceAll('*', ' ')))
  return [...[...unordered].sort(), ...ordered, ...remarks.sort()].join('\n')
}

/** An entry for each name that a statement imports or passes on. */
function linksOf(statement: Statement, locate: Locate): string[] | undefined {
  if (statement.type === 'ExportAllDeclaration') return [`* ${locate(statement.source.value)}`]
  const isList = statement.type === 'ExportNamedDeclaration' && !statement.declaration
  if (statement.type !== 'ImportDeclaration' && !isList) return undefined

  const from = statement.source ? locate(statement.source.value) : ''
  if (statement.specifiers.length === 0) return [from]
  return statement.specifiers.map(
    (each) => `${ofNode({ ...each, importKind: null, exportKind: null })} ${from}`,
  )
}

function ofNode(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(ofNode).join()}]`
  if (!value || typeof value !== 'object') return JSON.stringify(value) ?? ''

  const node = plainest(value as Node)
  if (node.type === 'StringLiteral') return JSON.stringify(node.value)
  const fields = Object.entries(node)
    .filter(([key, each]) => !positional.test(key) && each !== false && each != null)
    .map(([key, each]) => {
      const isName = key === 'key' && each.type === 'Identifier' && !Reflect.get(node, 'computed')
      return `${key}:${ofNode(isName ? each.name : each)}`
    })
  return `{${fields.sort().join()}}`
}

/** A prop's `required: false`, which some converters to JavaScript write and others leave out. */
function isIdleOption(node: Node): boolean {
  const value = node.type === 'ObjectProperty' ? node.value : undefined
  return keyOf(node) === 'required' && value?.type === 'BooleanLiteral' && !value.value
}

/** One of the spellings that linters choose between. */
function plainest(node: Node): Node {
  if (node.type === 'TSParenthesizedType') return plainest(node.typeAnnotation)
  if (node.type === 'TemplateLiteral' && node.expressions.length === 0)
    return { type: 'StringLiteral', value: node.quasis[0]?.value.cooked ?? '' }
  if (node.type === 'BlockStatement' && node.body.length === 1) return plainest(node.body[0]!)
  if (node.type === 'VariableDeclaration' && node.kind === 'let') return { ...node, kind: 'const' }
  if (node.type === 'ObjectExpression' && node.properties.some((each) => keyOf(each) === 'type'))
    return { ...node, properties: node.properties.filter((each) => !isIdleOption(each)) }
  if (node.type === 'TSInterfaceDeclaration' && !node.extends?.length) {
    const { id, typeParameters, body } = node
    const typeAnnotation = { type: 'TSTypeLiteral', members: body.body } as const
    return { type: 'TSTypeAliasDeclaration', id, typeParameters, typeAnnotation }
  }
  if (node.type === 'TSTypeReference' && Reflect.get(node.typeName, 'name') === 'Array') {
    const [elementType] = node.typeParameters?.params ?? []
    if (elementType) return { type: 'TSArrayType', elementType }
  }
  return node
}

function ofExpression(code: string): string {
  // As a value, as a handler's statements, and as a slot's parameters.
  for (const whole of [`(${code}\n)`, code, `(${code})=>0`]) {
    try {
      return ofScript(whole, (specifier) => specifier)
    } catch {
      continue
    }
  }
  return squeezed(code)
}

function camelCase(name: string): string {
  return name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase())
}

export function ofAttribute(prop: AttributeNode | DirectiveNode): string {
  if (!('modifiers' in prop)) return `${camelCase(prop.name)}=${prop.value?.content ?? ''}`
  const name = camelCase(prop.arg?.loc.source ?? '')
  const value = prop.exp?.loc.source ?? (prop.name === 'bind' ? name : '')
  const modifiers = prop.modifiers.map(({ content }) => content)
  return `v-${prop.name}:${name}.${modifiers.join('.')}=${ofExpression(value)}`
}

function ofChildren(children: TemplateChildNode[]): string {
  return children
    .flatMap((child) => {
      if ('tag' in child) {
        const tag = child.tag.includes('-') ? camelCase(`-${child.tag}`) : child.tag
        const attributes = child.props.map(ofAttribute).sort().join(' ')
        return `<${tag} ${attributes}>${ofChildren(child.children)}</>`
      }
      if (!('content' in child)) return []
      if (typeof child.content === 'string') return squeezed(child.content) || []
      return `{{${ofExpression(child.content.loc.source)}}}`
    })
    .join('\n')
}
