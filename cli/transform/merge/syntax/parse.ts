import type { Node as Babel, Program } from '@babel/types'
import {
  parse as parseMarkup,
  type AttributeNode,
  type ElementNode,
  type RootNode,
} from '@vue/compiler-dom'
import { babelParse } from '@vue/compiler-sfc'
import { parse as parseCss, type Root } from 'postcss'
import { parse as parseScss } from 'postcss-scss'
import type { Span } from '../../edits.ts'
import { isScriptFile } from '../../scripts.ts'

export interface Script extends Span {
  program: Program
  isSetup: boolean
}

export interface Sheet extends Span {
  root: Root
}

/** A file as its languages' own parsers read it. */
export interface Parsed {
  scripts: Script[]
  sheets: Sheet[]
  markup?: RootNode
  /** The errors that the parsers could read past. */
  errors: string[]
}

// Doubled and undefined names are found for all languages alike, and with their places.
const aboutNames = /^(VarRedeclaration|ModuleExportUndefined|DuplicateExport|ParamDupe)$/
const duplicateAttribute = 2

/** Babel's nodes below a node, each with its field's name. */
export function fieldsOf(node: Babel): [string, Babel | (Babel | null)[]][] {
  return Object.entries(node).filter(
    ([name, value]) =>
      value &&
      typeof value === 'object' &&
      (Array.isArray(value) ? !/^(errors|tokens|\w*[cC]omments)$/.test(name) : 'type' in value),
  )
}

export function attributeOf(element: ElementNode, name: string): AttributeNode | undefined {
  return element.props.find((prop): prop is AttributeNode => 'value' in prop && prop.name === name)
}

export function languageOf(block: ElementNode): string | undefined {
  return attributeOf(block, 'lang')?.value?.content
}

/** Throws if the text does not parse. Gives nothing for a language that has no parser here. */
export function parseFile(text: string, path: string): Parsed | undefined {
  const parsed: Parsed = { scripts: [], sheets: [], errors: [] }

  function addScript(span: Span, language: string, isSetup = false): void {
    const { program, errors } = babelParse(text.slice(span.start, span.end), {
      sourceType: 'module',
      // Types that a merge brings into JavaScript are an error. In `ts` alone, `<a>` is not JSX.
      plugins: /^[cm]?ts$/.test(language)
        ? ['typescript', 'decorators-legacy']
        : language === 'tsx'
          ? ['typescript', 'decorators-legacy', 'jsx']
          : ['jsx'],
      startIndex: span.start,
      startColumn: span.start,
      errorRecovery: true,
      attachComment: false,
    })
    for (const { reasonCode } of errors ?? [])
      if (!aboutNames.test(reasonCode)) parsed.errors.push(reasonCode)
    parsed.scripts.push({ ...span, program, isSetup })
  }
  function addSheet(span: Span, language: string): void {
    if (!/^(p?css|postcss|scss)$/.test(language)) return
    const parse = language === 'scss' ? parseScss : parseCss
    parsed.sheets.push({ ...span, root: parse(text.slice(span.start, span.end), { map: false }) })
  }

  const extension = path.slice(path.lastIndexOf('.') + 1)
  if (isScriptFile(path)) addScript({ start: 0, end: text.length }, extension)
  else if (extension !== 'vue') addSheet({ start: 0, end: text.length }, extension)
  else {
    parsed.markup = parseMarkup(text, {
      parseMode: 'sfc',
      prefixIdentifiers: true,
      comments: true,
      expressionPlugins: ['typescript'],
      onError(error) {
        if (error.code !== duplicateAttribute) throw error
      },
    })
    for (const block of parsed.markup.children) {
      if (!('innerLoc' in block) || !block.innerLoc) continue
      const span = { start: block.innerLoc.start.offset, end: block.innerLoc.end.offset }
      if (block.tag === 'style') addSheet(span, languageOf(block) ?? 'css')
      if (block.tag === 'script')
        addScript(span, languageOf(block) ?? 'js', !!attributeOf(block, 'setup'))
    }
  }
  return parsed.markup || parsed.scripts.length + parsed.sheets.length > 0 ? parsed : undefined
}
