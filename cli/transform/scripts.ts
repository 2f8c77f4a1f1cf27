import type { Span } from './edits.ts'

const scriptExtension = /\.[cm]?[jt]sx?$/

export const styleExtension = /\.(p?css|postcss|s[ac]ss|less|styl(us)?)$/

export function isScriptFile(path: string): boolean {
  return scriptExtension.test(path)
}

export function isSourceFile(path: string): boolean {
  return isScriptFile(path) || path.endsWith('.vue')
}

// Comments are matched only to be passed over. Quoted values may hold `>`, as `generic` does.
const commentOrScriptBlock =
  /<!--[\s\S]*?-->|(<script(?:\s(?:"[^"]*"|'[^']*'|[^'">])*)?>)([\s\S]*?)<\/script\s*>/g

/**
 * Where a file's script code is. Loading Vue's parser would double the time of `vibe add`, so this
 * only finds the tags; a test holds it to that parser's answers.
 */
export function scriptSpans(source: string, path: string): Span[] {
  if (isScriptFile(path)) return [{ start: 0, end: source.length }]
  if (!/\.(vue|astro|html)$/.test(path)) return []

  const spans = [...source.matchAll(commentOrScriptBlock)].flatMap((match) => {
    const [, openingTag, code = ''] = match
    if (!openingTag) return []
    const start = match.index + openingTag.length
    return [{ start, end: start + code.length }]
  })

  const frontMatterEnd = path.endsWith('.astro') ? source.indexOf('\n---', 3) : -1
  return source.startsWith('---') && frontMatterEnd > 0
    ? [{ start: 3, end: frontMatterEnd }, ...spans]
    : spans
}

export function hasTypeScript(source: string, path: string): boolean {
  return path.endsWith('.vue')
    ? /<script\b[^]*?\blang=["']ts["']/.test(source)
    : path.endsWith('.ts')
}
