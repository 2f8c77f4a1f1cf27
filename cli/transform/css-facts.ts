import postcss, { type AtRule, type Container, type Root, type Rule } from 'postcss'
import { parse as parseScss } from 'postcss-scss'
import { readSelector, type SelectorFacts } from './selectors.ts'

export interface CssImport {
  target: string
  /** The cascade layer that it is imported into. Empty for one with no name. */
  layer?: string
  /** What it gives Tailwind in `prefix(…)`. */
  prefix: string
}

/** One selector of a rule. */
export interface CssRule extends SelectorFacts {
  selector: string
  layer?: string
  /** It is inside a media query or the like. */
  isConditional: boolean
  /** By property. `@apply` is listed as one. */
  declarations: Map<string, string>
}

/** What a stylesheet says, as far as it bears on living beside it. */
export interface CssFacts {
  imports: CssImport[]
  /** Imports, and the names of top-level layers, in the order in which they come up. */
  sequence: (CssImport | string)[]
  rules: CssRule[]
  /** The variables in `@theme`. */
  theme: Map<string, string>
  /** Each at-rule, as in `@plugin "daisyui"`. */
  atRules: string[]
}

/** The stylesheets that Tailwind's own directives can go in. */
export const plainCssExtension = /\.(css|pcss|postcss)$/

export function isTailwind({ target }: CssImport): boolean {
  return /^tailwindcss($|\/)/.test(target)
}

export function readImport({ params }: Pick<AtRule, 'params'>): CssImport {
  // Less puts its options first, as in `@import (css) "a"`.
  const [start = '', target = ''] =
    /^(?:\([^)]*\)\s*)?(?:url\(\s*)?["']?([^"')]*)/.exec(params) ?? []
  const options = params.slice(start.length)
  const layer = /\slayer\b(?:\(\s*([^\s)]*))?/.exec(options)
  return {
    target,
    layer: layer ? (layer[1] ?? '') : undefined,
    prefix: /\bprefix\((\w+)\)/.exec(options)?.[1] ?? '',
  }
}

/** Sass and Stylus go by indentation, so only their imports are read. */
function importsOnly(text: string): Root {
  const root = postcss.root()
  for (const [, name = '', params] of text.matchAll(/^@(import|use|forward|require)\s+(.*)/gm))
    root.append({ name, params })
  return root
}

/** Throws if the text does not parse. */
export function readCss(text: string, language = 'css'): CssFacts {
  const parse = /^(scss|less|pcss|postcss)$/.test(language) ? parseScss : postcss.parse
  const root = /^(sass|styl)/.test(language) ? importsOnly(text) : parse(text, { map: false })
  const facts: CssFacts = { imports: [], sequence: [], rules: [], theme: new Map(), atRules: [] }

  function readRule(rule: Rule, around: Around): void {
    const declarations = new Map<string, string>()
    for (const node of rule.nodes) {
      if (node.type === 'decl')
        declarations.set(node.prop, node.value.trim() + (node.important ? ' !important' : ''))
      if (node.type === 'atrule' && node.name === 'apply') declarations.set('@apply', node.params)
    }
    const { parent, ...context } = around
    const selectors = rule.selectors.map((own) => {
      if (!parent) return own
      return own.includes('&') ? own.replaceAll('&', () => parent) : `${parent} ${own}`
    })
    for (const selector of selectors)
      facts.rules.push({ ...context, ...readSelector(selector), selector, declarations })
    // The first selector stands for them all, since nesting would multiply them.
    readChildren(rule, { ...around, parent: selectors[0] })
  }

  function readAtRule(rule: AtRule, around: Around): void {
    const { name, params } = rule
    facts.atRules.push(`@${name} ${params}`.trim())

    if (/^(import|use|forward|require)$/.test(name)) {
      const imported = readImport(rule)
      imported.layer ??= around.layer
      facts.imports.push(imported)
      facts.sequence.push(imported)
    } else if (name === 'theme') {
      rule.each(
        (node) => void (node.type === 'decl' && facts.theme.set(node.prop, node.value.trim())),
      )
    } else if (name === 'layer') {
      const names = params.split(',').map((each) => each.trim().split('.')[0] ?? '')
      if (around.layer === undefined) facts.sequence.push(...names.filter(Boolean))
      readChildren(rule, { ...around, layer: around.layer ?? names[0] })
    } else if (!/(keyframes|mixin|function|utility|variant)$/.test(name)) {
      readChildren(rule, { ...around, isConditional: true })
    }
  }

  function readChildren({ nodes = [] }: Container, around: Around): void {
    for (const node of nodes) {
      if (node.type === 'rule') readRule(node, around)
      if (node.type === 'atrule') readAtRule(node, around)
    }
  }

  readChildren(root, { isConditional: false })
  return facts
}

interface Around {
  layer?: string
  isConditional: boolean
  parent?: string
}
