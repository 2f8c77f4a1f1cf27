import type { Node } from '@babel/types'
import { resolveTypeElements } from '@vue/compiler-sfc'
import type { ApiMember, ItemApi } from '../registry/schema.ts'
import { docOf, eventsOf, readTypedScript, typeArgument, type TypeFiles } from './prop-types.ts'
import {
  calleeOf,
  declaredValues,
  keyOf,
  parseComponent,
  parseScript,
  spanOf,
  textOf,
  unwrap,
  visit,
} from './syntax.ts'

/** Type aliases that are closed sets of strings, by name. */
export type StringUnions = Map<string, string[]>

const oneLine = (text: string): string =>
  text
    .replace(/\/\*\*.*?\*\//gs, '')
    .replace(/\s+/g, ' ')
    .replace(/([([]) /g, '$1')
    .replace(/,? ([)\]])/g, '$1')
    .trim()

function literalsOf(nodes: (Node | null)[]): string[] | undefined {
  const literals = nodes.map((node) => (node?.type === 'TSLiteralType' ? node.literal : node))
  const strings = literals.flatMap((node) => (node?.type === 'StringLiteral' ? [node.value] : []))
  return strings.length === nodes.length ? strings : undefined
}

/** Finds `type A = 'x' | 'y'` and `type A = (typeof List)[number]` in a module. */
export function findStringUnions(source: string): StringUnions {
  const program = parseScript(source)
  const constants = declaredValues(program.body)
  const unions: StringUnions = new Map()

  visit(program, (node) => {
    if (node.type !== 'TSTypeAliasDeclaration') return
    const type = node.typeAnnotation
    const list = constants.get(
      /^\(?typeof (\w+)\)?\[number\]$/.exec(textOf(source, type))?.[1] ?? '',
    )
    const array = list && unwrap(list)
    const members =
      type.type === 'TSUnionType' ? type.types : array?.type === 'ArrayExpression' && array.elements
    const values = members && literalsOf(members)
    if (values) unions.set(node.id.name, values)
  })
  return unions
}

/** The props, events and slots of a component, from its types and their doc comments. */
export function componentApi(
  source: string,
  path: string,
  files: TypeFiles,
  unions: StringUnions,
): Omit<ItemApi['components'][number], 'name'> {
  const script = readTypedScript(parseComponent(source, path), files)
  const api = { props: [] as ApiMember[], events: [] as ApiMember[], slots: [] as ApiMember[] }
  const defaults = new Map<string | undefined, string>()

  function describe(name: string, member: Node, type: Node | undefined): ApiMember {
    const owner = (member as { _ownerScope?: { source: string; offset: number } })._ownerScope
    const text = type ? oneLine(textOf(owner?.source.slice(owner.offset) ?? script.code, type)) : ''
    const values = type?.type === 'TSUnionType' ? literalsOf(type.types) : unions.get(text)
    return { name, type: text, description: docOf(member), values }
  }
  const annotation = (member: Node): Node | undefined =>
    member.type === 'TSPropertySignature' ? member.typeAnnotation?.typeAnnotation : undefined
  const membersOf = (type: Node): [string, Node & { optional?: boolean | null }][] =>
    Object.entries(resolveTypeElements(script.context, type).props)

  for (const statement of script.program.body) {
    visit(statement, (node) => {
      if (
        node.type === 'AssignmentPattern' &&
        textOf(script.code, statement).includes('defineProps')
      ) {
        defaults.set(textOf(script.code, node.left), textOf(script.code, node.right))
      }
      if (node.type !== 'CallExpression') return
      const callee = calleeOf(node)
      const type = typeArgument(node)
      const options = node.arguments.find((argument) => argument.type === 'ObjectExpression')
      const given = (options?.properties ?? []).flatMap((member): [string | undefined, string][] =>
        member.type === 'ObjectProperty'
          ? [[keyOf(member), textOf(script.code, member.value)]]
          : [],
      )

      if (callee === 'withDefaults') given.forEach(([name, value]) => defaults.set(name, value))
      if (!type) return
      if (callee === 'defineProps') {
        for (const [name, member] of membersOf(type)) {
          api.props.push({
            ...describe(name, member, annotation(member)),
            required: !member.optional,
          })
        }
      } else if (callee === 'defineEmits') {
        api.events.push(
          ...eventsOf(type, script).map(([name, member]) =>
            describe(name, member, annotation(member)),
          ),
        )
      } else if (callee === 'defineSlots') {
        for (const [name, member] of membersOf(type)) {
          const signature = annotation(member) ?? member
          const [slotProps] =
            'parameters' in signature && Array.isArray(signature.parameters)
              ? signature.parameters
              : []
          const { typeAnnotation } = (slotProps ?? {}) as {
            typeAnnotation?: { typeAnnotation: Node }
          }
          api.slots.push(describe(name, member, typeAnnotation?.typeAnnotation))
        }
      } else if (callee === 'defineModel') {
        const name =
          node.arguments.find((argument) => argument.type === 'StringLiteral')?.value ??
          'modelValue'
        const model = describe(name, statement, type)
        const settings = new Map(given)
        api.props.push({ ...model, required: settings.get('required') === 'true' })
        api.events.push({
          ...model,
          name: `update:${name}`,
          type: `[value: ${model.type}]`,
          values: undefined,
        })
        defaults.set(name, settings.get('default') ?? 'undefined')
      }
    })
  }

  for (const prop of api.props) {
    const value = oneLine(defaults.get(prop.name) ?? 'undefined').replace(/^\(\) => /, '')
    if (value !== 'undefined') prop.default = value
  }
  return api
}

/** The exported functions of a module, with their signatures. */
export function functionApi(source: string): ApiMember[] {
  return parseScript(source).body.flatMap((statement) => {
    const declaration = statement.type === 'ExportNamedDeclaration' && statement.declaration
    if (!declaration || declaration.type !== 'FunctionDeclaration' || !declaration.id) return []
    const type = oneLine(source.slice(spanOf(declaration.id).start, spanOf(declaration.body).start))
    return [{ name: declaration.id.name, type, description: docOf(statement) }]
  })
}

/** What an index re-exports: each name, or `*`, and the import that it comes from. */
export function reexportsOf(source: string): { name: string; from: string }[] {
  return parseScript(source).body.flatMap((node) => {
    if (node.type === 'ExportAllDeclaration' && node.exportKind !== 'type') {
      return [{ name: '*', from: node.source.value }]
    }
    if (node.type !== 'ExportNamedDeclaration' || !node.source || node.exportKind === 'type')
      return []
    const from = node.source.value
    return node.specifiers.map(({ exported }) => ({ name: textOf(source, exported), from }))
  })
}

/** The values that a module imports by name and exports again under that name. */
export function passedOnBy(source: string): { name: string; from: string }[] {
  const { body } = parseScript(source)
  const exported = body.flatMap((node) =>
    node.type === 'ExportNamedDeclaration' && !node.source
      ? node.specifiers.map((specifier) => textOf(source, specifier))
      : [],
  )
  return body.flatMap((node) =>
    node.type === 'ImportDeclaration'
      ? node.specifiers
          .map((specifier) => ({ name: textOf(source, specifier), from: node.source.value }))
          .filter(({ name }) => exported.includes(name))
      : [],
  )
}
