import type { Span } from '../../edits.ts'

// One shape of tree for scripts, templates and stylesheets, so that one merge serves them all.

/** A version's text, with what must be known to move a stretch of it. */
export interface Source {
  text: string
  /** Where indentation is content, as in a template literal or `<pre>`. */
  verbatim: Span[]
  /** The string literals whose quotes are a matter of style. */
  strings: Span[]
}

interface Common extends Span {
  source: Source
  /** Only nodes of one kind merge with each other. */
  kind: string
  /** Equal for nodes that mean the same, however they are laid out. */
  hash: number
  /** How many leaves it has. */
  size: number
  /** With the parentheses around it. */
  outer: Span
}

export interface Leaf extends Common {
  form: 'leaf'
  value: string
  /** Where its classes are, if it is a class list. */
  classes?: Span
  /** The words of the comments among its names, if it is an import. */
  comments?: string
}

export interface Gap extends Span {
  /** Its keywords, operators and comments. */
  meaning: string
}

/** A node with named parts, such as a call, an attribute or an element. */
export interface Branch extends Common {
  form: 'branch'
  /** In the order of the text. */
  fields: Map<string, Node>
  /** The text before each field, and under `''` the text after the last. */
  gaps: Map<string, Gap>
  /** What it is called: an element's tag, or the function in a call. */
  label?: string
}

export interface ListRule {
  name: string
  /**
   * `free`: the order means nothing. `kept`: it counts, but what two sides add at one place can go
   * in either order. `strict`: that is so only for items with names. `positional`: an item means
   * what it does by its place alone.
   */
  order: 'free' | 'kept' | 'strict' | 'positional'
  separator?: string
  /** Whether the end of a line does as well as the separator. */
  isSeparatorOptional?: boolean
  /** What goes between items where the list itself does not show it. */
  spacing: ' ' | '\n' | ''
}

export interface ItemFacts {
  /** Its name among its siblings. */
  key?: string
  /** What stays of its name when it is varied, as `@click` does in `@click.stop`. */
  family?: string
  /** An import or a list of exports, whose names are merged apart from the tree. */
  isImport?: boolean
  /** A spread: what comes before it is overridden, and what comes after is not. */
  isBarrier?: boolean
  /** Whether two that were added under one name make one, as two `class` attributes do. */
  joins?: boolean
  /** Ends in a block, and so takes no separator. */
  isSelfEnding?: boolean
}

/** An entry of a list. Its span takes in its comments and its separator. */
export interface Item extends Span, ItemFacts {
  /** Absent for a comment that stands alone. */
  node?: Node
  body: Span
  /** The white space before it. */
  gap: string
  separatorAt?: number
  /** The words of the comments above it, and of those after it on its line. */
  lead: string
  trail: string
  hash: number
}

export interface List extends Common {
  form: 'list'
  rule: ListRule
  items: Item[]
  /** Between its brackets. */
  inside: Span
}

export type Node = Leaf | Branch | List

/** Whether two branches have the same parts, with the same words between them. */
export function haveSameFrame(a: Branch, b: Branch): boolean {
  const frameOf = ({ gaps }: Branch): string =>
    [...gaps].map(([name, { meaning }]) => `${meaning}\0${name}`).join('\0')
  return frameOf(a) === frameOf(b)
}

export const commentsIn = (node?: Node): string => (node?.form === 'leaf' && node.comments) || ''

export function haveSameComments(a: Item, b: Item): boolean {
  if (!a.node || !b.node) return a.hash === b.hash
  return a.lead === b.lead && a.trail === b.trail && commentsIn(a.node) === commentsIn(b.node)
}

/** A node and those below it, down to where `isWorthIt` says no. */
export function nodesIn(root: Node, isWorthIt = (_: Node): boolean => true): Node[] {
  const nodes = [root]
  const add = (node?: Node): unknown => node && isWorthIt(node) && nodes.push(node)
  for (const node of nodes) {
    if (node.form === 'branch') node.fields.forEach(add)
    else if (node.form === 'list') for (const item of node.items) add(item.node)
  }
  return nodes
}
