import postcss, { type ChildNode, type Container, type Root } from 'postcss'
import { indentUnit } from '../lists.ts'
import { headerOf, isRemoteImport, normalise, rulesOf } from './rules.ts'
import { modeOf, textOf, unitOf, wholeBlock, type Unit } from './units.ts'

/** A unit that is in a stylesheet. */
export interface Present extends Unit {
  nodes: ChildNode[]
}

type Block = ChildNode & Container

const isBlock = (node: ChildNode): node is Block => 'nodes' in node && !!node.nodes
const isStatement = (node: ChildNode): boolean => node.type === 'atrule' && !node.nodes

/** Whether a block gives variables other values for some pages, as a dark mode of any kind does. */
function overridesLight(node: ChildNode): boolean {
  const isOther =
    node.type === 'rule'
      ? modeOf(node.selector) !== 'light'
      : /^@(media|supports|variant)/.test(headerOf(node))
  return isOther && rulesOf([node]).some(({ name }) => name.startsWith('--'))
}

/** A stylesheet that is edited by the unit. Taking out what was put in gives back its bytes. */
export class Sheet {
  readonly #root: Root
  readonly #indent: string
  readonly #hasSingleQuotes: boolean
  readonly #units = new Map<string, Present>()

  constructor(css: string) {
    this.#root = postcss.parse(css, { map: false })
    this.#indent = indentUnit(css)
    this.#hasSingleQuotes = /@import\s*(url\()?(['"])/.exec(css)?.[2] === "'"
    // A last statement needs its semicolon when the block after it has gone.
    if (!this.#root.last || !isStatement(this.#root.last)) this.#root.raws.semicolon = true
    this.#index(this.#root, [])
  }

  /** The last definition, which is the one that counts. */
  find(key: string): Present | undefined {
    return this.#units.get(key)
  }

  get units(): Present[] {
    return [...this.#units.values()]
  }

  /** A unit's text as the file has it. */
  sourceOf({ nodes }: Present): string {
    return nodes.map((node) => `${node.toString()}${isBlock(node) ? '' : ';'}`).join('\n')
  }

  add(unit: Unit): void {
    const parent = this.#blockFor(unit)
    for (const node of this.#parse(unit, unit.within.length)) this.#place(parent, node)
  }

  /** Puts a unit, or text that `sourceOf` gave, in the place of another. */
  replace({ nodes, within }: Present, by: Unit | string): void {
    const next = typeof by === 'string' ? postcss.parse(by).nodes : this.#parse(by, within.length)
    const [first, ...rest] = nodes
    const { before } = first!.raws
    const placed = [...next]
    rest.forEach((node) => node.remove())
    first!.replaceWith(placed)
    for (const node of placed) node.raws.before = before
  }

  /** Takes out a unit, and the blocks that held nothing else. */
  remove({ nodes }: Present): void {
    for (const node of nodes) {
      let gone: ChildNode | undefined = node
      while (gone) {
        const parent: Container | undefined = gone.parent
        gone.remove()
        gone = parent !== this.#root && parent?.nodes?.length === 0 ? (parent as Block) : undefined
      }
    }
  }

  toString(): string {
    return this.#root.toString()
  }

  #index({ nodes = [] }: Container, within: string[]): void {
    let run: ChildNode[] = []
    for (const node of nodes) {
      const header = headerOf(node)
      const isFallback =
        node.type === 'decl' && !node.variable && headerOf(run[0] ?? node) === header
      run = isFallback ? [...run, node] : [node]
      if (isBlock(node) && !wholeBlock.test(header)) {
        this.#index(node, [...within, header])
        continue
      }
      const rules = rulesOf(run, within)
      if (rules.length === 0) continue
      const unit = unitOf(rules, within.length)
      this.#units.set(unit.key, { ...unit, nodes: run })
    }
  }

  /** Refuses a text that would be read as something else, and so reach beyond its own rule. */
  #parse(unit: Unit, depth: number): ChildNode[] {
    const plain = textOf(unit, this.#indent)
    const isPath = /^@(import|plugin|source) [^']*$/.test(plain)
    const text = isPath && this.#hasSingleQuotes ? plain.replaceAll('"', "'") : plain
    const { nodes } = postcss.parse(text.replaceAll('\n', `\n${this.#indent.repeat(depth)}`))
    if (rulesOf(nodes).length !== unit.rules.length) throw new Error(`"${text}" is not one rule`)
    return [...nodes]
  }

  /** The block that a unit goes in, made as far as it is not there. */
  #blockFor({ within }: Unit): Container {
    let parent: Container = this.#root
    for (const [depth, header] of within.entries()) {
      const found = this.#suitable(parent, within.slice(depth))
      if (found) parent = found
      else {
        const [block, ...extra] = postcss.parse(`${header} {\n${this.#indent.repeat(depth)}}`).nodes
        if (!block || extra.length > 0) throw new Error(`"${header}" is not one selector`)
        ;(block as Block).raws.semicolon = true
        this.#place(parent, block)
        parent = block as Block
      }
    }
    return parent
  }

  #suitable(parent: Container, [header = '', ...below]: string[]): Block | undefined {
    const nodes = parent.nodes ?? []
    const named = (children: ChildNode[], name: string): Block[] =>
      children
        .filter(isBlock)
        // An empty block of the user's would be taken out along with the unit.
        .filter((node) => node.nodes?.length && normalise(headerOf(node)) === normalise(name))

    // `:root` and `.dark` weigh the same, so light values must come before dark ones.
    const [from, to] = [
      modeOf(header) === 'dark' ? nodes.findLastIndex((node) => this.#isFor('light', node)) : -1,
      modeOf(header) === 'light' ? nodes.findIndex(overridesLight) : -1,
    ]
    const blocks = named(nodes.slice(from + 1, to < 0 ? undefined : to), header)
    if (!/^@(media|supports|container)/.test(header)) return blocks.at(-1)
    // A condition overrides only the rules above it.
    return blocks.findLast(
      (block) => block === parent.last || named(block.nodes ?? [], below[0] ?? '').length > 0,
    )
  }

  #isFor(mode: 'light' | 'dark', node: ChildNode): boolean {
    return node.type === 'rule' && modeOf(node.selector) === mode
  }

  #place(parent: Container, node: ChildNode): void {
    const nodes = parent.nodes ?? []
    const isTop = parent === this.#root
    const header = headerOf(node)
    let at = nodes.length
    if (isTop && isStatement(node)) at = this.#statementSlot(header)
    else if (this.#isFor('light', node)) {
      const dark = nodes.findIndex(overridesLight)
      if (dark >= 0) at = dark
      // The comment above a block is that block's.
      while (dark >= 0 && nodes[at - 1]?.type === 'comment') at--
    } else if (node.type === 'decl' && !node.variable) {
      // After `padding-left`, a `padding` would undo it.
      const longhand = nodes.findIndex((each) => headerOf(each).startsWith(`${header}-`))
      if (longhand >= 0) at = longhand
    }

    let depth = 0
    for (let outer = parent; outer.parent; outer = outer.parent as Container) depth++
    const isApart = isBlock(node) && (isTop || at > 0)
    const gap = `${isApart ? '\n' : ''}\n${this.#indent.repeat(depth)}`
    const next = nodes[at]
    const opening = next?.raws.before ?? ''
    if (next) next.before(node)
    else parent.append(node)

    // PostCSS hands the file's opening white space back when the first node goes.
    node.raws.before = isTop && at === 0 ? opening : gap
    if (next) next.raws.before = isTop && at === 0 ? gap : opening
  }

  /** Imports come before all else, and remote ones first: a browser ignores any that follow a rule. */
  #statementSlot(statement: string): number {
    const { nodes } = this.#root
    const mayPrecede = (header: string): boolean => {
      if (isRemoteImport(statement)) return header.startsWith('@charset') || isRemoteImport(header)
      return /^@(charset|import)/.test(header)
    }
    const firstLocal = nodes.findIndex((node) => {
      const header = headerOf(node)
      return node.type !== 'comment' && !mayPrecede(header)
    })
    const reach = isRemoteImport(statement) && firstLocal >= 0 ? nodes.slice(0, firstLocal) : nodes
    let at = reach.findLastIndex((node) => mayPrecede(headerOf(node))) + 1

    const endsLine = (node: ChildNode): boolean =>
      node.type === 'comment' && !node.raws.before?.includes('\n')
    const staysAbove = (node?: ChildNode): boolean =>
      !!node &&
      ((at > 0 && endsLine(node)) || (!statement.startsWith('@import') && isStatement(node)))
    while (staysAbove(nodes[at])) at++
    return at
  }
}
