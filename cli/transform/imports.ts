import tokenize from 'js-tokens'
import { applyEdits, type Span } from './edits.ts'
import { scriptSpans } from './scripts.ts'

export interface ImportSite extends Span {
  specifier: string
}

const trivia = new Set([
  'WhiteSpace',
  'LineTerminatorSequence',
  'SingleLineComment',
  'MultiLineComment',
])

/** A comment, or an import or re-export with nothing but names before its specifier. */
const plainStatement =
  /\s*(?:\/\/.*|\/\*[^]*?\*\/|(?:import\s*|(?:import|export)\s[\w$\s{},*]*?\bfrom\s*)(['"])([^'"\\\n]*)\1;?)/y

/** The imports of code that has them all at its top, in the plain form. That is most code. */
function leadingImports(code: string, offset: number, lastAt: number): ImportSite[] | undefined {
  const sites: ImportSite[] = []
  for (plainStatement.lastIndex = 0; plainStatement.lastIndex <= lastAt;) {
    const [text, , specifier] = plainStatement.exec(code) ?? []
    if (text === undefined) return undefined
    if (specifier === undefined) continue
    const end = offset + plainStatement.lastIndex - (text.endsWith(';') ? 2 : 1)
    sites.push({ start: end - specifier.length, end, specifier })
  }
  return sites
}

/** The specifier of every `import`, `export … from` and `import()`, without its quotes. */
export function findImports(source: string, path: string): ImportSite[] {
  const sites: ImportSite[] = []

  for (const script of scriptSpans(source, path)) {
    const code = source.slice(script.start, script.end)
    // Most imports are at the top, so tokenising stops after the last place that could be one.
    const lastCandidate = [...code.matchAll(/\b(from|import)[\s(]*['"`/]/g)].at(-1)
    if (!lastCandidate) continue

    // The tokeniser's patterns take a twentieth of the time of `vibe add` to compile.
    const leading = leadingImports(code, script.start, lastCandidate.index)
    sites.push(...(leading ?? []))
    if (leading) continue

    let offset = script.start
    let last = ''
    let beforeLast = ''

    for (const { type, value } of tokenize(code)) {
      const start = offset
      offset += value.length
      if (trivia.has(type)) continue

      const isString = type === 'StringLiteral' || type === 'NoSubstitutionTemplate'
      const followsKeyword = (last === 'from' || last === 'import') && beforeLast !== '.'
      if (isString && (followsKeyword || (last === '(' && beforeLast === 'import'))) {
        sites.push({ start: start + 1, end: offset - 1, specifier: value.slice(1, -1) })
      }
      if (isString && start > script.start + lastCandidate.index) break
      beforeLast = last
      last = value
    }
  }
  return sites
}

export function rewriteImports(
  source: string,
  path: string,
  rewrite: (specifier: string) => string,
): string {
  const sites = findImports(source, path)
  return applyEdits(
    source,
    sites.map((site) => ({ ...site, text: rewrite(site.specifier) })),
  )
}
