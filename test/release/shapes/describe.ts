import ts from 'typescript'

// A shape is a list of the things that a type may be. Each is one of:
//   a primitive or a literal, as text
//   { name, of }                    an array, or a package's type, with its type arguments
//   { members, required, calls }    an object or a function of the items' own

const { TypeFlags, SymbolFlags } = ts
const maxDepth = 5

const isForeign = (symbol) =>
  !!symbol?.declarations?.every((node) => node.getSourceFile().fileName.includes('/node_modules/'))

/** What Vue gives every component. */
const builtInProp = /^(key|ref|ref_for|ref_key|class|style|onVnode.*)$/

class Describer {
  constructor(checker) {
    this.checker = checker
  }

  /** `within` holds the types on the way here, since a menu's entry holds further entries. */
  shape(type, within = []) {
    const { checker } = this
    if (type.flags & (TypeFlags.Any | TypeFlags.Unknown)) return ['unknown']
    if (type.flags & TypeFlags.Never) return []
    if (type.isUnion()) {
      const all = type.types.flatMap((each) => this.shape(each, within))
      return [...new Map(all.map((each) => [JSON.stringify(each), each])).values()]
    }
    if (type.flags & TypeFlags.Instantiable && !(type.flags & TypeFlags.StringLike)) {
      const bound = checker.getBaseConstraintOfType(type)
      if (!bound || bound === type) return ['unknown']
      const isParameter = type.isTypeParameter()
      return this.shape(bound, within).map((each) =>
        isParameter && each.members ? { ...each, isParameter } : each,
      )
    }
    if (type.isIntersection()) {
      const primitive = type.types.find(
        ({ flags }) => flags & (TypeFlags.String | TypeFlags.Number),
      )
      if (primitive) return this.shape(primitive, within)
    } else if (!(type.flags & TypeFlags.Object)) return [checker.typeToString(type)]
    if (within.includes(type) || within.length >= maxDepth) return ['…']

    const inner = [...within, type]
    const list = (types) => types.map((each) => this.shape(each, inner))
    if (checker.isArrayLikeType(type) && !this.isLabelled(type))
      return [{ name: 'Array', of: list([type.getNumberIndexType()]) }]
    const isNamed = type.symbol?.flags & (SymbolFlags.Interface | SymbolFlags.Class)
    if (isNamed && isForeign(type.symbol))
      return [{ name: type.symbol.name, of: list(type.typeArguments?.slice(0, 1) ?? []) }]
    return [this.object(type, inner)]
  }

  /** A tuple such as an event's payload, where each place has a meaning of its own. */
  isLabelled(type) {
    return this.checker.isTupleType(type) && !type.target.readonly
  }

  object(type, within, keep = (member) => !isForeign(member)) {
    const members = type.getProperties().filter((each) => !each.name.startsWith('__') && keep(each))
    const indexes = this.checker
      .getIndexInfosOfType(type)
      .filter(({ declaration }) => !declaration || !isForeign({ declarations: [declaration] }))
    return {
      members: Object.fromEntries([
        ...members.map((each) => [each.name, this.shape(this.typeOf(each), within)]),
        ...indexes.map((index) => [
          `[${this.checker.typeToString(index.keyType)}]`,
          this.shape(index.type, within),
        ]),
      ]),
      required: members
        .filter(({ flags }) => !(flags & SymbolFlags.Optional))
        .map(({ name }) => name),
      calls: type.getCallSignatures().map((signature) => this.call(signature, within)),
    }
  }

  call(signature, within) {
    const parameters = signature.parameters.flatMap((parameter) => {
      const type = this.typeOf(parameter)
      const node = parameter.valueDeclaration
      if (!node?.dotDotDotToken || !this.checker.isTupleType(type))
        return [{ type, isOptional: !!(node?.questionToken ?? node?.dotDotDotToken) }]
      return this.checker
        .getTypeArguments(type)
        .map((each, at) => ({ type: each, isOptional: at >= type.target.minLength }))
    })
    return {
      takes: parameters.map(({ type }) => this.shape(type, within)),
      needs: parameters.filter(({ isOptional }) => !isOptional).length,
      gives: this.shape(signature.getReturnType(), within),
    }
  }

  typeOf(symbol) {
    return this.checker.getTypeOfSymbol(symbol)
  }

  at(type, name) {
    const member = type?.getProperty(name)
    return member && this.typeOf(member).getNonNullableType()
  }

  /** A component's props, with its events as `on…`; its slots; and what a template ref reaches. */
  component(type) {
    const instance = type.getConstructSignatures()[0]?.getReturnType()
    // vue-tsc declares a generic component as a function.
    const context = this.at(type.getCallSignatures()[0]?.getReturnType(), '__ctx')
    const props = this.at(instance, '$props') ?? this.at(context, 'props')
    if (!props) return undefined

    const slots = this.object(this.at(instance, '$slots') ?? this.at(context, 'slots'), [])
    // Vue's own types let some components take a slot of any name.
    delete slots.members['[string]']
    const [exposedParameter] = this.at(context, 'expose')?.getCallSignatures()[0].parameters ?? []
    const exposed = instance ?? this.typeOf(exposedParameter)
    const isOwnProp = (member) => !(builtInProp.test(member.name) && isForeign(member))
    const isExposed = (member) =>
      !member.name.startsWith('$') && !isForeign(member) && !props.getProperty(member.name)
    return {
      props: { flow: 'in', shape: [this.object(props, [], isOwnProp)] },
      slots: { flow: 'in', shape: [{ ...slots, required: [] }] },
      exposed: { flow: 'out', shape: [this.object(exposed, [], isExposed)] },
    }
  }
}

/** An export's shapes by name. `flow` says who makes such a value: the app (`in`) or the item. */
export function describeExport(checker, exported) {
  const describer = new Describer(checker)
  const { name } = exported
  const symbol = exported.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported
  const entries = []

  if (symbol.flags & SymbolFlags.Type) {
    const shape = describer.shape(checker.getDeclaredTypeOfSymbol(symbol))
    entries.push([`type ${name}`, { flow: 'either', shape }])
  }
  if (symbol.flags & SymbolFlags.Value) {
    const type = describer.typeOf(symbol)
    const parts = describer.component(type)
    if (!parts) entries.push([name, { flow: 'out', shape: describer.shape(type) }])
    for (const [part, entry] of Object.entries(parts ?? {}))
      entries.push([`${name} ${part}`, entry])
  }
  return entries
}
