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

/** The specifier of every `import`, `export … from` and `import()`, without its quotes. */
export function findImports(source: string, path: string): ImportSite[] {
  const sites: ImportSite[] = []

  for (const script of scriptSpans(source, path)) {
    const code = source.slice(script.start, script.end)
    // Most imports are at the top, so tokenising stops after the last place that could be one.
    const lastCandidate = [...code.matchAll(/\b(from|import)[\s(]*['"`/]/g)].at(-1)
    if (!lastCandidate) continue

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
