import {
  NodeTypes,
  type DirectiveNode,
  type ElementNode,
  type ExpressionNode,
  type TemplateChildNode,
} from '@vue/compiler-dom'
import { astOf, camelCase } from './markup.ts'
import type { Names, Scope } from './names.ts'
import { attributeOf, languageOf } from './parse.ts'

/** Stands for a chain of `v-if` and `v-else`, whose links need each other as a use needs its name. */
const chain = 'v-if'

const builtIn = /^(bind|on|slot|model|if|else|else-if|for|show|text|html|once|pre|memo|cloak)$/

/** Adds the names that a component's blocks use outside their scripts. */
export function readTemplateNames(names: Names, blocks: TemplateChildNode[]): void {
  const use = (name: string, at: number, scope: Scope, isType = false): void =>
    void names.uses.push({ name, at, scope, isType })

  function read(node: ExpressionNode | undefined, scope: Scope, binds = false): void {
    if (!node || ('isStatic' in node && node.isStatic)) return
    const { ast, shift = 0 } = astOf(node) ?? {}
    names.shift = shift
    if (ast && binds && ast.type === 'ArrowFunctionExpression')
      ast.params.forEach((param) => names.bind(param, scope))
    else if (ast) names.read(ast, scope)
    else {
      const at = node.loc.start.offset
      for (const [name] of node.loc.source
        .replace(/^(true|false|null)$/, '')
        .matchAll(/(?<![.&\w])[a-z_$][\w$]*/gi)) {
        if (binds) names.declare(scope, { name, at, space: 'value' })
        else use(name, at, scope)
      }
    }
  }

  function element(node: ElementNode, outer: Scope): void {
    const directives = node.props.filter((prop): prop is DirectiveNode => 'modifiers' in prop)
    const loop = directives.find(({ name }) => name === 'for')?.forParseResult
    const scope = loop ? names.within(outer) : outer
    read(loop?.source, outer)
    for (const alias of [loop?.value, loop?.key, loop?.index]) read(alias, scope, true)

    const [tag = ''] = node.tag.split('.')
    if (/[A-Z-]/.test(tag)) use(camelCase(`-${tag}`), node.loc.start.offset + 1, scope)
    const slot = directives.find(({ name }) => name === 'slot')
    for (const { name, arg, exp, loc } of directives) {
      read(arg, scope)
      if (name !== 'for' && name !== 'slot') read(exp, scope)
      if (name === 'bind' && arg && !exp) use(camelCase(arg.loc.source), loc.start.offset, scope)
      if (!builtIn.test(name)) use(camelCase(`v-${name}`), loc.start.offset, scope)
    }
    const inner = slot?.exp ? names.within(scope) : scope
    read(slot?.exp, inner, true)
    children(node.children, inner)
  }

  function children(nodes: TemplateChildNode[], scope: Scope): void {
    let link: Scope | undefined
    for (const node of nodes) {
      if (node.type === NodeTypes.COMMENT || !node.loc.source.trim()) continue
      if (node.type === NodeTypes.INTERPOLATION) read(node.content, scope)
      if (node.type === NodeTypes.ELEMENT) element(node, scope)

      const props = node.type === NodeTypes.ELEMENT ? node.props : []
      const branch = props.find(
        (prop) => 'modifiers' in prop && /^(if|else|else-if)$/.test(prop.name),
      )
      const at = branch?.loc.start.offset ?? 0
      if (branch?.name.startsWith('else')) use(chain, at, link ?? scope)
      link = branch?.name.endsWith('if') ? names.within(scope) : undefined
      if (link) names.declare(link, { name: chain, at, space: 'value' })
    }
  }

  const { template } = names
  for (const block of blocks) {
    if (block.type !== NodeTypes.ELEMENT) continue
    const start = block.loc.start.offset
    const useWords = (text: string, isType?: boolean): void => {
      for (const [word] of text.matchAll(/[\w$]+(?:-\w+)*/g))
        use(word.includes('-') ? camelCase(`-${word}`) : word, start, template, isType)
    }
    // Code that is not parsed here may use any of its words.
    useWords(attributeOf(block, 'generic')?.value?.content ?? '', true)
    if (block.tag === 'style') useWords(block.loc.source.match(/v-bind\(.*\)/g)?.join() ?? '')
    else if (block.tag !== 'template') continue
    else if ((languageOf(block) ?? 'html') === 'html') children(block.children, template)
    else useWords(block.loc.source)
  }
}
