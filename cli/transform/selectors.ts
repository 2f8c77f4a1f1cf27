import selectorParser, { type Node, type Selector } from 'postcss-selector-parser'

export interface SelectorFacts {
  /** The classes, ids and tags in it, as `.card`, `#app` and `h1`. */
  names: string[]
  /** `page` for the root, the body and the app's mount point; `tag` where no class narrows it. */
  reach: 'page' | 'tag' | 'class'
  /** The tags that a selector of reach `tag` styles, or `*`. */
  tags: string[]
}

/** What surrounds every element of an app, and so narrows nothing. */
const pageLevel = /^(html|body|:root|:host|#(app|root|__nuxt)|\.(dark|light)|\[data-(bs-)?theme.*)$/
const pseudoElementInReach = /^::?(before|after|placeholder)$/

function isGrouping(node: Node): boolean {
  return node.type === 'pseudo' && /^:(is|where)$/.test(node.value)
}

/** A selector's last compound, which says what it styles. */
function subjectOf({ nodes }: Selector): Node[] {
  return nodes.slice(nodes.findLastIndex(({ type }) => type === 'combinator') + 1)
}

export function readSelector(text: string): SelectorFacts {
  let selector: Selector
  try {
    selector = selectorParser().astSync(text).first
  } catch {
    // Sass's interpolation and the like, which nearly always builds a class.
    return { names: [], reach: 'class', tags: [] }
  }

  const names: string[] = []
  let isNarrowed = false
  selector.walk((node) => {
    const isNegated = node.parent?.parent?.value === ':not'
    const isArgument = /^:(nth-|dir|lang)/.test(node.parent?.parent?.value ?? '')
    const sign = { class: '.', id: '#', tag: '' }[node.type as string]
    if (sign !== undefined && !isArgument) names.push(sign + node.value)
    if (isNegated || pageLevel.test(String(node).trim())) return
    if (sign) isNarrowed = true
    if (node.type === 'attribute' && !/^(type|role|href|disabled)$/.test(node.attribute))
      isNarrowed = true
    if (selectorParser.isPseudoElement(node) && !pseudoElementInReach.test(node.value))
      isNarrowed = true
  })
  if (isNarrowed) return { names, reach: 'class', tags: [] }

  const subject = subjectOf(selector).flatMap((node) =>
    isGrouping(node) && 'nodes' in node ? (node.nodes as Selector[]).flatMap(subjectOf) : [node],
  )
  if (subject.some((node) => pageLevel.test(String(node).trim())))
    return { names, reach: 'page', tags: [] }
  const tags = subject.flatMap((node) => (node.type === 'tag' ? [node.value.toLowerCase()] : []))
  return { names, reach: 'tag', tags: tags.length > 0 ? tags : ['*'] }
}

/** A list of selectors, each narrowed to the elements that match `filter`, with no more weight. */
export function narrowSelector(text: string, filter: string): string {
  return selectorParser((root) =>
    root.each((selector) => {
      const where = selectorParser.pseudo({ value: `:where(${filter})` })
      const pseudoElement = subjectOf(selector).find(selectorParser.isPseudoElement)
      if (!pseudoElement) return void selector.append(where)
      where.spaces.before = pseudoElement.spaces.before
      pseudoElement.spaces.before = ''
      selector.insertBefore(pseudoElement, where)
    }),
  ).processSync(text)
}
