import type { Node } from '@babel/types'
import type { ElementNode, RootNode } from '@vue/compiler-core'
import { findClassLists } from '../class-lists.ts'
import { applyEdits, insertion, type Edit } from '../edits.ts'
import { markerClass } from '../prefix.ts'
import { parseComponent, parseScript, spanOf } from '../syntax.ts'

// An element that has only Vibe's classes is marked, and the shield keeps every rule of the app's
// off it. One that has a class of the app's is not, so that the class can do its work.

export const ownClass = 'vibe-own'

const nativeElement = 0
const drawsNothing = /^(br|wbr|slot|template|script|style)$/

/**
 * Marks the elements whose classes do not go through `cn`. `takesClass` says that the user's
 * class falls through to the root, which then stays open to it.
 */
export function markElements(
  source: string,
  path: string,
  prefix: string,
  takesClass: boolean,
): string {
  const template = parseComponent(source, path).template?.ast
  const lists = findClassLists(source, path)
  const edits: Edit[] = []

  /** The class to add to an element, if any. */
  function markFor({ props, tag, tagType }: ElementNode, isRoot: boolean): string | undefined {
    const has = (pattern: RegExp): boolean => props.some((prop) => pattern.test(prop.loc.source))
    const bound = props.find((prop) => /^(v-bind)?:class\b/.test(prop.loc.source))?.loc.source ?? ''
    const expression = bound.replace(/^[^=]*=?/, '')
    // Not `enter-from-class` and the like, which are for other elements.
    const spans = props.filter((prop) => /^((v-bind)?:)?class=/.test(prop.loc.source))
    const classes = lists
      .filter(({ start }) =>
        spans.some(({ loc }) => start > loc.start.offset && start < loc.end.offset),
      )
      .flatMap((list) => source.slice(list.start, list.end).match(/\S+/g) ?? [])

    const isUtility = (name: string): boolean => name.startsWith(`${prefix}:`)
    const isStyled = classes.some(isUtility) || /Variants?\(/.test(expression)
    const isIcon = tag.endsWith('Icon') || has(/^:is=.*icon/i)
    // A tag that is worked out draws an element as surely as a native one does.
    const isDrawn =
      tagType === nativeElement
        ? !drawsNothing.test(tag)
        : isStyled || isIcon || (tag === 'component' && !has(/^v-bind=/))
    const mayHoldOthers =
      (isIcon ? /props\.class|attrs/ : /\bcn\(|[cC]lass|attrs|^"[\w.]+"$/).test(expression) ||
      classes.some((name) => !isUtility(name) && !markerClass.test(name)) ||
      has(/^:?as-child|AsChild/)
    if (!isDrawn || mayHoldOthers || classes.includes(ownClass)) return undefined

    if (!takesClass || !(isRoot || has(/\$attrs/))) return ownClass
    // It stays open to the user's class, and any utility brings it within reach of the reset.
    return tagType === nativeElement && !isStyled ? `${prefix}:box-border` : undefined
  }

  function addClass({ props, tag, loc }: ElementNode, name: string): void {
    const fixed = props.find((prop) => prop.name === 'class')
    const value = fixed && 'value' in fixed ? fixed.value?.loc : undefined
    if (value && /^["']/.test(value.source)) edits.push(insertion(value.end.offset - 1, ` ${name}`))
    if (fixed) return

    // After the directives that decide whether and how the element renders, as style guides ask.
    const before = props.findLast((prop) =>
      /^(v-(if|else|for|show)|:?(is|id|ref|key)\b)/.test(prop.loc.source),
    )
    const afterTag = loc.start.offset + tag.length + 1
    const gap = /^\s*\n\s*/.exec(source.slice(afterTag))?.[0] ?? ' '
    edits.push(insertion(before?.loc.end.offset ?? afterTag, `${gap}class="${name}"`))
  }

  function walk(parent: RootNode | ElementNode): void {
    for (const child of parent.children) {
      if (!('props' in child)) continue
      const name = markFor(child, parent === template)
      if (name) addClass(child, name)
      if (child.tag !== 'svg') walk(child)
    }
  }

  if (template) walk(template)
  return applyEdits(source, edits)
}

function markFunction(prefix: string, isTyped: boolean): string {
  return `
const vibeClass = /^(?:${prefix}:|vibe-|dark$|light$)/

/** Marks an element that has only Vibe's classes, so that no rule of the app's reaches it. */
function markOwn(classes${isTyped ? ': string): string' : ')'} {
  const names = classes.split(' ').filter((name) => name && name !== '${ownClass}')
  const isOwn = names.every((name) => vibeClass.test(name))
  return (isOwn && names.length > 0 ? [...names, '${ownClass}'] : names).join(' ')
}
`
}

/** Has an exported `cn` mark the classes that it gives. */
export function markInCn(source: string, prefix: string): string {
  if (!source.includes('tailwind-merge') || source.includes('markOwn')) return source

  const results: Node[] = []
  let isTyped = false
  for (const statement of parseScript(source).body) {
    const cn = statement.type === 'ExportNamedDeclaration' ? statement.declaration : undefined
    if (cn?.type !== 'FunctionDeclaration' || cn.id?.name !== 'cn') continue
    isTyped = cn.params.some((each) => 'typeAnnotation' in each && each.typeAnnotation)
    for (const node of cn.body.body)
      if (node.type === 'ReturnStatement' && node.argument) results.push(node.argument)
  }
  if (results.length === 0) return source

  const wrapped = results
    .map(spanOf)
    .flatMap(({ start, end }) => [insertion(start, 'markOwn('), insertion(end, ')')])
  return applyEdits(source, wrapped) + markFunction(prefix, isTyped)
}
