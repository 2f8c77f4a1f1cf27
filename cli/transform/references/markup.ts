import {
  NodeTypes,
  parse,
  type ElementNode,
  type ExpressionNode,
  type TemplateChildNode,
} from '@vue/compiler-dom'
import { looksUp, readCode } from './script.ts'
import { tokensOf } from './tokens.ts'
import type { References } from './types.ts'

/** A `<script>`, a `<style>`, or a `<template>` in another language. */
export interface Block {
  language: string
  text: string
}

const codeOf = (node: ExpressionNode | undefined): string =>
  node?.type === NodeTypes.SIMPLE_EXPRESSION ? node.content : ''

function attributeOf({ props }: ElementNode, name: string): string | undefined {
  const found = props.find((prop) => prop.name === name)
  return found?.type === NodeTypes.ATTRIBUTE ? found.value?.content : undefined
}

function blockOf(element: ElementNode): Block | undefined {
  const { tag, children } = element
  const lang = attributeOf(element, 'lang')
  const text = (): string => children.map(({ loc }) => loc.source).join('')
  if (tag === 'script') return { language: lang ?? 'js', text: text() }
  if (tag === 'style') return { language: 'css', text: text() }
  return tag === 'template' && lang && lang !== 'html'
    ? { language: lang, text: text() }
    : undefined
}

function readAttributes(found: References, { tag, props }: ElementNode): void {
  for (const prop of props) {
    if (prop.type === NodeTypes.DIRECTIVE) {
      const code = codeOf(prop.exp)
      readCode(found, code, found.templateNames)
      if (prop.name === 'bind' && codeOf(prop.arg) === 'is') looksUp(found, tokensOf(code, false))
      continue
    }
    const value = prop.value?.content ?? ''
    if (prop.name === 'is') found.tags.add(value.replace(/^vue:/, ''))
    else if (prop.name === 'src' && /^(script|style|template)$/.test(tag))
      found.styleImports.add(value)
    // A link to a file only mentions it.
    else if (tag !== 'a' && /[./]/.test(value) && !/\s/.test(value)) found.strings.add(value)
  }
}

/** Reads a component or a page, however many mistakes it has, and gives the blocks within it. */
export function readMarkup(found: References, text: string, parseMode: 'sfc' | 'html'): Block[] {
  const blocks: Block[] = []
  const nodes: TemplateChildNode[] = parse(text, { parseMode, onError() {}, onWarn() {} }).children
  for (const node of nodes) {
    if (node.type === NodeTypes.INTERPOLATION)
      readCode(found, codeOf(node.content), found.templateNames)
    if (node.type !== NodeTypes.ELEMENT) continue

    found.tags.add(node.tag)
    readAttributes(found, node)
    const block = blockOf(node)
    if (block) blocks.push(block)
    else for (const child of node.children) nodes.push(child)
  }
  return blocks
}
