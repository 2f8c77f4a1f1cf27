import { findClassLists } from '../../class-lists.ts'
import type { Span } from '../../edits.ts'
import { declarationOf, type Declaration } from '../imports/declarations.ts'
import { TreeBuilder } from './builder.ts'
import { readComponent } from './markup.ts'
import { Names, type Declared, type Scope, type Use } from './names.ts'
import type { List } from './nodes.ts'
import { parseFile, type Parsed } from './parse.ts'
import { isImportLike } from './script-lists.ts'
import { ScriptReader } from './script.ts'
import { readSheet } from './style.ts'
import { readTemplateNames } from './template-names.ts'

export interface ResolvedUse extends Use {
  /** Absent if nothing in the file declares it. */
  declarations?: Declared[]
  /** Whether it runs before its declaration does. */
  isEarly: boolean
}

/** One text of a file, parsed. Each view of it is made when it is first asked for. */
export class Document {
  readonly text: string
  readonly parsed: Parsed
  readonly #path: string
  readonly #ids: Map<string, number>
  #builder?: TreeBuilder
  #tree?: List
  #names?: Names
  #imports?: Declaration[]
  #uses?: ResolvedUse[]

  constructor(text: string, path: string, parsed: Parsed, ids: Map<string, number>) {
    this.text = text
    this.parsed = parsed
    this.#path = path
    this.#ids = ids
  }

  get builder(): TreeBuilder {
    return (this.#builder ??= new TreeBuilder(this.text, this.#ids, this.#classLists()))
  }

  get tree(): List {
    const { builder, parsed } = this
    const [script] = parsed.scripts
    return (this.#tree ??= parsed.markup
      ? readComponent(builder, parsed)
      : script
        ? new ScriptReader(builder).program(script.program, script)
        : readSheet(builder, parsed.sheets[0]!))
  }

  get names(): Names {
    if (this.#names) return this.#names
    const names = new Names()
    const statements = this.parsed.scripts.flatMap(({ program }) => program.body)
    statements.forEach((statement) => names.read(statement, names.top))
    names.readProps(statements)
    readTemplateNames(names, this.parsed.markup?.children ?? [])
    return (this.#names = names)
  }

  get uses(): ResolvedUse[] {
    return (this.#uses ??= this.names.uses.map((use) => this.#resolve(use)))
  }

  /** Its imports, and its lists of exports. */
  get imports(): Declaration[] {
    return (this.#imports ??= this.parsed.scripts
      .flatMap(({ program }) => program.body.filter(isImportLike))
      .map((node) => declarationOf(node, this.text)))
  }

  #resolve(use: Use): ResolvedUse {
    let runsAtOnce = !use.isType
    let isInTemplate = false
    for (let scope: Scope | undefined = use.scope; scope; scope = scope.parent) {
      const declarations = scope.declared.get(use.name)
      const isEarly = runsAtOnce && !!declarations?.some(({ at, isLate }) => isLate && at > use.at)
      if (declarations) return { ...use, declarations, isEarly }
      runsAtOnce &&= !scope.isDeferred
      isInTemplate ||= scope === this.names.template
    }
    const declarations = isInTemplate
      ? this.names.props.declared.get(`props.${use.name}`)
      : undefined
    return { ...use, declarations, isEarly: false }
  }

  #classLists(): Span[] {
    try {
      return findClassLists(this.text, this.#path)
    } catch {
      // It refuses a doubled name. Such a text is only ever checked, which needs no classes.
      return []
    }
  }
}

export type Read = (text: string) => Document | undefined

/** Reads versions of one file, each of them once. Gives nothing for a text that does not parse. */
export function readerFor(path: string): Read {
  const ids = new Map<string, number>()
  const known = new Map<string, Document | undefined>()
  const parse = (text: string): Parsed | undefined => {
    try {
      return parseFile(text, path)
    } catch {
      return undefined
    }
  }
  return (text) => {
    if (!known.has(text)) {
      const parsed = parse(text)
      known.set(text, parsed && new Document(text, path, parsed, ids))
    }
    return known.get(text)
  }
}
