import { applyEdits, insertion } from './edits.ts'
import { unboundNames } from './names.ts'
import { scriptSpans } from './scripts.ts'
import { isVueType, likelyUnbound } from './vue-names.ts'

/** Code that was written for Nuxt's auto-imports, with the import from `vue` that it then lacks. */
export function importVueNames(source: string, path: string): string {
  const likely = likelyUnbound(source, path)
  const names = unboundNames(source, path)
    .filter((name) => likely.includes(name))
    .sort()
  const [script] = scriptSpans(source, path)
  if (names.length === 0 || !script) return source

  const code = source.slice(script.start, script.end)
  const [, quote = "'", semicolon = ''] = /\bfrom (["'])[^"'\n]*\1(;?)/.exec(code) ?? []
  const list = names.map((name) => (isVueType(name) ? `type ${name}` : name)).join(', ')
  // Below any comment that has to open the file.
  const [opening = ''] = /^\s*?\n?((#!|\/\/\/|\/\/ *@).*\n)*(?=[ \t]*\S)/.exec(code) ?? []
  const indent = /^[ \t]*/.exec(code.slice(opening.length))?.[0]
  const line = `${indent}import { ${list} } from ${quote}vue${quote}${semicolon}\n`
  return applyEdits(source, [insertion(script.start + opening.length, line)])
}
