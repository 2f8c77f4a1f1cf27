import type { Node as Babel } from '@babel/types'
import type { Span } from '../../edits.ts'
import { spanOf } from '../../syntax.ts'
import { nameOf } from '../syntax/script-lists.ts'

/** One name that a file imports or exports by a list, or one module that it loads whole. */
export interface Binding {
  keyword: 'import' | 'export'
  /** What the file, or its importers, call it. Empty for `import 'x'` and `export * from 'x'`. */
  name: string
  /** What its module calls it: a name, `default` or `*`. */
  original: string
  /** Empty for the export of a name of the file's own. */
  from: string
  isType: boolean
  /** Where it is written, if that is between braces. */
  inBraces?: Span
}

/** An `import`, or an `export` of a list. Its span leaves out the semicolon. */
export interface Declaration extends Span {
  keyword: Binding['keyword']
  isType: boolean
  from: string
  /** The module's name with its quotes. */
  source?: Span
  bindings: Binding[]
}

export function idOf({ keyword, name, from }: Binding): string {
  return name ? `${keyword} ${name}` : `${keyword} from ${from}`
}

export function declarationOf(node: Babel, text: string): Declaration {
  const keyword = node.type === 'ImportDeclaration' ? 'import' : 'export'
  const marksType = (each: object): boolean =>
    ('importKind' in each && each.importKind === 'type') ||
    ('exportKind' in each && each.exportKind === 'type')
  const source = 'source' in node && node.source?.type === 'StringLiteral' ? node.source : undefined
  const common = { keyword, from: source?.value ?? '', isType: marksType(node) } as const

  const specifiers: Babel[] = 'specifiers' in node ? (node.specifiers ?? []) : []
  const bindings = specifiers.map((specifier): Binding => {
    const [local, exported, imported] = ['local', 'exported', 'imported'].map((field) =>
      nameOf(Reflect.get(specifier, field)),
    )
    const whole = specifier.type.includes('Default') ? 'default' : '*'
    const isNamed = /^(Im|Ex)portSpecifier$/.test(specifier.type)
    return {
      ...common,
      name: exported ?? local ?? '',
      original: (isNamed && (imported ?? local)) || whole,
      isType: common.isType || marksType(specifier),
      inBraces: isNamed ? spanOf(specifier) : undefined,
    }
  })

  const { start, end } = spanOf(node)
  const last = Math.max(source?.end ?? 0, specifiers.at(-1)?.end ?? 0)
  const brace = text.slice(last, end).lastIndexOf('}')
  return {
    ...common,
    start,
    end: last + brace + 1,
    source: source && spanOf(source),
    bindings: bindings.length > 0 ? bindings : [{ ...common, name: '', original: '*' }],
  }
}

/** The same text for declarations that bind the same names to the same things. */
export function describeBindings({ bindings, from }: Declaration): string {
  const names = bindings.map(
    ({ name, original, isType }) => `${isType ? 'type:' : ''}${original}:${name}`,
  )
  return [`${bindings[0]?.keyword}:${from}`, ...names.sort()].join(' ')
}
