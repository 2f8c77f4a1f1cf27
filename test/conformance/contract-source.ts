import { parse } from '@vue/compiler-sfc'
import ts from 'typescript'

const parseScript = (text) => ts.createSourceFile('file.ts', text, ts.ScriptTarget.Latest, true)

function nodesOf(root) {
  const nodes = []
  const visit = (node) => {
    nodes.push(node)
    ts.forEachChild(node, visit)
  }
  visit(root)
  return nodes
}

const elementsOf = (node) =>
  [node.tag ? node : [], ...(node.children ?? []).flatMap(elementsOf)].flat()

/** A file's script as a flat list of nodes, with its template's elements and event handlers. */
function readFile({ path, content }) {
  if (path.endsWith('.ts')) return { path, nodes: nodesOf(parseScript(content)), elements: [] }

  const { script, scriptSetup, template } = parse(content).descriptor
  const elements = template ? elementsOf(template.ast) : []
  const handlers = elements.flatMap(({ props }) => props.filter(({ name }) => name === 'on'))
  const code = [script, scriptSetup, ...handlers.map(({ exp }) => exp)]
  return {
    path,
    nodes: code.flatMap((each) => (each ? nodesOf(parseScript(each.content)) : [])),
    elements,
  }
}

/** A built item, with its API tables and its parsed source. */
export function readItem({ name, type, files, registryDependencies, meta }) {
  return {
    name,
    isBlock: type === 'registry:block',
    needs: registryDependencies.map((each) => each.split('/').at(-1)),
    components: meta.vibe.api.components,
    files: files.filter(({ path }) => /\.(ts|vue)$/.test(path)).map(readFile),
  }
}

export const nodesIn = (files, is) => files.flatMap(({ nodes }) => nodes.filter(is))

export const callsIn = (files, name) =>
  nodesIn(files, ts.isCallExpression).filter(({ expression }) => expression.getText() === name)

/** What the files import by name, from any module that matches. */
export const importsIn = (files, from) =>
  nodesIn(files, ts.isImportSpecifier)
    .filter(({ parent }) => from.test(parent.parent.parent.moduleSpecifier.text))
    .map(({ propertyName, name }) => (propertyName ?? name).text)

/** Gives what a type's text stands for, following the catalogue's aliases and interfaces. */
export function createTypeReader(items) {
  const isType = (node) => ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)
  const declared = new Map(
    items.flatMap(({ files }) => nodesIn(files, isType)).map((node) => [node.name.text, node]),
  )
  const declarationOf = (node) => declared.get((node.typeName ?? node.expression)?.getText())

  /** The members of a union. */
  function optionsOf(node) {
    if (ts.isUnionTypeNode(node)) return node.types.flatMap(optionsOf)
    if (ts.isParenthesizedTypeNode(node) || ts.isTypeOperatorNode(node)) return optionsOf(node.type)
    const alias = declarationOf(node)?.type
    return alias ? optionsOf(alias) : [node]
  }

  function fieldsOf(type) {
    return optionsOf(type).flatMap((node) => {
      if (ts.isIntersectionTypeNode(node)) return node.types.flatMap(fieldsOf)
      const { members = [], heritageClauses = [] } = declarationOf(node) ?? node
      const inherited = heritageClauses.flatMap(({ types }) => types.flatMap(fieldsOf))
      return [...inherited, ...members.flatMap(({ name }) => name?.getText() ?? [])]
    })
  }

  /** `parameters` are the component's type parameters, whose bounds stand in for them. */
  return (text, parameters) => {
    const bound = (node) =>
      parameters.find(({ name }) => name.text === node.getText())?.constraint ?? node
    const options = optionsOf(bound(parseScript(`type Given = ${text}`).statements[0].type))
    const lists = options.filter(ts.isArrayTypeNode)
    return {
      isList: lists.length > 0,
      takesNull: options.some((node) => node.getText() === 'null'),
      fields: lists.flatMap(({ elementType }) => fieldsOf(bound(elementType))),
    }
  }
}
