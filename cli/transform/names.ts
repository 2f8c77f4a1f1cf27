import type { Node } from '@babel/types'
import { extractIdentifiers, walkIdentifiers } from '@vue/compiler-sfc'
import { scriptSpans } from './scripts.ts'
import { parseScript, visit } from './syntax.ts'

/** The statements of a file's scripts. Code that does not parse has none. */
export function statementsOf(source: string, path: string): Node[] {
  return scriptSpans(source, path.replace(/\.md$/, '.vue')).flatMap(({ start, end }) => {
    for (const jsx of [false, true]) {
      try {
        return parseScript(source.slice(start, end), start, jsx).body
      } catch {
        continue
      }
    }
    return []
  })
}

export function declaredBy(node: Node | null | undefined): string[] {
  if (node?.type === 'VariableDeclaration')
    return node.declarations.flatMap(({ id }) => extractIdentifiers(id).map(({ name }) => name))
  if (node?.type === 'ImportDeclaration') return node.specifiers.map(({ local }) => local.name)
  if (node?.type === 'ExportNamedDeclaration') return declaredBy(node.declaration)
  return node && 'id' in node && node.id?.type === 'Identifier' ? [node.id.name] : []
}

/** The names that an auto-importer takes from a module, where a default export has the file's. */
export function exportedNames(source: string, path: string): string[] {
  const [, stem = ''] = /([^\\/]+?)(?:[\\/]index)?\.\w+$/.exec(path) ?? []
  const ownName = stem.replace(/[-_.](\w)/g, (_match, letter: string) => letter.toUpperCase())

  return statementsOf(source, path).flatMap((node) => {
    if (node.type === 'ExportDefaultDeclaration') return [ownName]
    if (node.type !== 'ExportNamedDeclaration') return []
    const listed = node.specifiers.map(({ exported }) =>
      exported.type === 'Identifier' ? exported.name : exported.value,
    )
    return [...declaredBy(node), ...listed.map((name) => (name === 'default' ? ownName : name))]
  })
}

/** The imports whose every name a module passes on. */
export function starExports(source: string, path: string): string[] {
  return statementsOf(source, path).flatMap((node) =>
    node.type === 'ExportAllDeclaration' ? [node.source.value] : [],
  )
}

/** The values and types that a file uses, and neither imports nor declares. */
export function unboundNames(source: string, path: string): string[] {
  const statements = statementsOf(source, path)
  const used = new Set<string>()
  for (const statement of statements) {
    if (statement.type === 'ImportDeclaration' || ('source' in statement && statement.source))
      continue
    walkIdentifiers(statement, ({ name }) => used.add(name))
    visit(statement, (node) => {
      if (node.type === 'TSTypeReference' && node.typeName.type === 'Identifier')
        used.add(node.typeName.name)
    })
  }

  // Auto-imports reach templates too, where a function is as good as always called.
  if (path.endsWith('.vue')) {
    const spans = scriptSpans(source, path)
    for (const { 0: name, index } of source.matchAll(/(?<![\w$.])[\w$]+(?=\()/g))
      if (!spans.some(({ start, end }) => start <= index && index < end)) used.add(name)
  }

  for (const name of statements.flatMap(declaredBy)) used.delete(name)
  return [...used]
}

/** Each global in the declarations that an auto-importer wrote, with the import that it stands for. */
export function declaredGlobals(source: string): [name: string, from: string][] {
  const globals: [string, string][] = []
  for (const block of statementsOf(source, 'imports.d.ts')) {
    if (block.type !== 'TSModuleDeclaration' || !block.global) continue
    const statements: Node[] = block.body?.type === 'TSModuleBlock' ? block.body.body : []
    for (const statement of statements) {
      let from: string | undefined
      visit(statement, (node) => {
        if (node.type === 'TSImportType') from ??= node.argument.value
        if (node.type === 'ExportNamedDeclaration') from ??= node.source?.value
      })
      const types = statement.type === 'ExportNamedDeclaration' ? statement.specifiers : []
      const names = [
        ...declaredBy(statement),
        ...types.flatMap(({ exported }) => (exported.type === 'Identifier' ? [exported.name] : [])),
      ]
      for (const name of names) if (from) globals.push([name, from])
    }
  }
  return globals
}
