import type { Node as Babel } from '@babel/types'
import { fieldsOf } from './parse.ts'
import { macroOf, nameOf } from './script-lists.ts'

export interface Declared {
  name: string
  at: number
  /** A type and a value may share a name. */
  space: 'type' | 'value' | 'both'
  isImport?: boolean
  /** A `const`, `let` or class, which does not exist before its line has run. */
  isLate?: boolean
}

export interface Use {
  name: string
  at: number
  isType: boolean
  scope: Scope
}

export class Scope {
  readonly declared = new Map<string, Declared[]>()
  readonly parent?: Scope
  /** Whether its code runs later than the code around it. */
  readonly isDeferred: boolean

  constructor(parent?: Scope, isDeferred = false) {
    this.parent = parent
    this.isDeferred = isDeferred
  }
}

const opensScope =
  /Block|^For|Catch|Switch.*ment|^Class[DE]|Mapped|ConditionalType|TypeAlias|Interface.*tion|Enum.*tion|IndexSig/
const notUses = /^(label|meta|qualifier|exported|imported|closingElement)$/

/** Collects where a file declares and uses each name. */
export class Names {
  readonly top = new Scope()
  /** The component's props, which its template can use by their bare names. */
  readonly props = new Scope()
  readonly template = new Scope(this.top, true)
  readonly scopes = [this.top, this.props, this.template]
  readonly uses: Use[] = []
  /** How far the offsets of the tree being read are from the file's. */
  shift = 0

  within(parent: Scope, isDeferred = false): Scope {
    const scope = new Scope(parent, isDeferred)
    this.scopes.push(scope)
    return scope
  }

  declare(scope: Scope, declared: Declared): void {
    scope.declared.set(declared.name, [...(scope.declared.get(declared.name) ?? []), declared])
  }

  /** Declares the names in a pattern. */
  bind(node: Babel | null | undefined, scope: Scope, facts: Partial<Declared> = {}): void {
    if (!node) return
    if (node.type === 'Identifier')
      this.declare(scope, { name: node.name, at: this.#at(node), space: 'value', ...facts })
    for (const [field, value] of fieldsOf(node)) {
      if (field === 'key' && 'computed' in node && !node.computed) continue
      const binds = /^(properties|elements|value|argument|left|parameter)$/.test(field)
      for (const child of [value].flat()) {
        if (binds) this.bind(child, scope, facts)
        else this.read(child, scope)
      }
    }
  }

  read(node: Babel | null | undefined, outer: Scope, inType = false): void {
    if (!node) return
    if (node.type === 'Identifier' || (node.type === 'JSXIdentifier' && /^[A-Z]/.test(node.name)))
      return void this.uses.push({
        name: node.name,
        at: this.#at(node),
        isType: inType,
        scope: outer,
      })
    if (node.type === 'ImportDeclaration') {
      for (const { local } of node.specifiers)
        this.bind(local, outer, { space: 'both', isImport: true })
      return
    }
    if (node.type === 'ExportNamedDeclaration' && node.source) return
    if (node.type === 'VariableDeclaration') {
      let scope = outer
      while (node.kind === 'var' && !scope.isDeferred && scope.parent) scope = scope.parent
      for (const { id, init } of node.declarations) {
        this.bind(id, scope, { isLate: node.kind !== 'var' })
        this.read(init, outer)
      }
      return
    }
    if (node.type === 'TSTypeParameter')
      this.declare(outer, { name: node.name, at: this.#at(node), space: 'type' })
    if (node.type === 'MemberExpression' && nameOf(node.object) === 'props' && !node.computed) {
      const name = `props.${nameOf(node.property)}`
      this.uses.push({ name, at: this.#at(node.property), isType: false, scope: this.props })
    }

    const isFunction =
      !node.type.startsWith('TSTypeParam') && ('params' in node || 'parameters' in node)
    const isDeferred = isFunction || node.type === 'ClassProperty'
    const scope = isDeferred || opensScope.test(node.type) ? this.within(outer, isDeferred) : outer
    // The name in `export { a }` may be a type's.
    const isType = inType || node.type === 'ExportSpecifier'
    for (const [field, value] of fieldsOf(node)) {
      const isPlainKey = /^(key|property)$/.test(field) && !('computed' in node && node.computed)
      const isMember = field === 'right' && node.type === 'TSQualifiedName'
      if (isPlainKey || isMember || notUses.test(field)) continue
      const leadsToType =
        /^(type[A-Z]|returnType|extends|implements)/.test(field) ||
        node.type === 'TSInterfaceDeclaration'
      for (const child of [value].flat()) {
        if (field === 'id') this.#bindId(node, child, outer, scope)
        else if (field === 'param' || (isFunction && field.startsWith('param')))
          this.bind(child, scope)
        else this.read(child, scope, isType || leadsToType)
      }
    }
  }

  /** Declares the props that `defineProps` lists in this file. */
  readProps(statements: Babel[]): void {
    const bare = statements.map((node) => ('declaration' in node && node.declaration) || node)
    const seen = new Set<Babel>()
    const collect = (node: Babel | null): void => {
      if (!node || seen.has(node)) return
      seen.add(node)
      const name = 'key' in node ? nameOf(node.key) : undefined
      if (name && !this.props.declared.has(`props.${name}`))
        this.declare(this.props, { name: `props.${name}`, at: this.#at(node), space: 'value' })
      if ('key' in node) return
      if (node.type === 'TSTypeReference' || node.type === 'TSExpressionWithTypeArguments') {
        const type = nameOf('typeName' in node ? node.typeName : node.expression)
        return bare.filter((each) => 'id' in each && nameOf(each.id) === type).forEach(collect)
      }
      const isDefaults = node.type === 'CallExpression' && nameOf(node.callee) === 'withDefaults'
      if (isDefaults) collect(node.arguments[0] ?? null)
      else fieldsOf(node).forEach(([, value]) => [value].flat().forEach(collect))
    }
    for (const node of bare) {
      const call =
        node.type === 'VariableDeclaration'
          ? node.declarations[0]?.init
          : node.type === 'ExpressionStatement' && node.expression
      if (call && macroOf(call) === 'defineProps()') collect(call)
    }
  }

  #bindId(node: Babel, id: Babel | null, outer: Scope, own: Scope): void {
    // Overloads and namespaces repeat a name by design.
    if (/DeclareFunction|ModuleDeclaration/.test(node.type)) {
      if (!outer.declared.has(nameOf(id) ?? '')) outer.declared.set(nameOf(id) ?? '', [])
      return
    }
    const space = /Interface|TypeAlias/.test(node.type) ? 'type' : 'value'
    // An expression's name is seen only from inside it, where a parameter may hide it.
    if (!node.type.endsWith('Declaration')) own.declared.set(nameOf(id) ?? '', [])
    else this.bind(id, outer, { space, isLate: node.type === 'ClassDeclaration' })
  }

  #at(node: Babel): number {
    return (node.start ?? 0) + this.shift
  }
}
