import { posix } from 'node:path'
import type { Node, Program } from '@babel/types'
import {
  resolveTypeElements,
  type SFCDescriptor,
  type SimpleTypeResolveContext,
} from '@vue/compiler-sfc'
import { rewriteImports } from './imports.ts'
import { parseScript, textOf, visit } from './syntax.ts'

/** How to read the files that prop types are imported from. Paths use forward slashes. */
export interface TypeFiles {
  fileExists: (path: string) => boolean
  readFile: (path: string) => string | undefined
  /** The file behind an aliased import. Without an answer, TypeScript is asked. */
  locate?: (specifier: string) => string | undefined
}

/** A `<script setup>`, ready for Vue's type resolver. */
export interface TypedScript {
  code: string
  program: Program
  context: SimpleTypeResolveContext
}

export function readTypedScript(descriptor: SFCDescriptor, files: TypeFiles): TypedScript {
  const { filename, script, scriptSetup } = descriptor
  const code = scriptSetup?.content ?? ''
  const program = parseScript(code)
  const ast = [...parseScript(script?.content ?? '').body, ...program.body]

  // Vue follows relative imports by itself, with no tsconfig and no TypeScript.
  const direct = (specifier: string, from: string): string => {
    const file = files.locate?.(specifier)
    return file ? `./${posix.relative(posix.dirname(from), file)}` : specifier
  }
  for (const node of ast) {
    if (node.type === 'ImportDeclaration') node.source.value = direct(node.source.value, filename)
  }
  const readFile = (path: string): string | undefined => {
    const text = files.readFile(path)
    if (text === undefined || path.includes('node_modules')) return text
    return rewriteImports(text, path, (specifier) => direct(specifier, path))
  }

  const context: SimpleTypeResolveContext = {
    ast,
    filename,
    source: code,
    options: { fs: { fileExists: files.fileExists, readFile } },
    helper: (name) => name,
    getString: (node) => textOf(code, node),
    warn: () => {},
    error: (message) => {
      throw new Error(message)
    },
    propsTypeDecl: undefined,
    propsRuntimeDefaults: undefined,
    propsDestructuredBindings: {},
    emitsTypeDecl: undefined,
    isCE: false,
  }
  return { code, program, context }
}

export function typeArgument(node: Node | undefined): Node | undefined {
  return node?.type === 'CallExpression' ? node.typeParameters?.params[0] : undefined
}

/** The doc comment above a node, on one line. */
export function docOf(node: Node): string {
  const comment = node.leadingComments?.at(-1)
  if (comment?.type !== 'CommentBlock') return ''
  return comment.value
    .replace(/^\s*\*/gm, '')
    .replace(/\s+/g, ' ')
    .trim()
}

/** The events in a `defineEmits` type, whether it has named tuples or call signatures. */
export function eventsOf(type: Node, { context }: TypedScript): [name: string, member: Node][] {
  const { props, calls = [] } = resolveTypeElements(context, type)
  const events: [string, Node][] = Object.entries(props)
  for (const call of calls) {
    visit(call.parameters[0] ?? call, (node) => {
      if (node.type === 'StringLiteral') events.push([node.value, call])
    })
  }
  return events
}
