import type { References } from './types.ts'

const string = String.raw`"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'`
const url = String.raw`url\(\s*(?:${string}|[^\s()'"]*)\s*\)`
const target = `${string}|${url}`

// PostCSS reads none of indented Sass, Less and Stylus, nor a sheet with a mistake in it.
const parts = new RegExp(
  [
    String.raw`/\*[^]*?(?:\*/|$)|//.*`,
    String.raw`(?:@(?:import|use|forward|reference|require|plugin|config)\b\s*(?:\([\w\s,]*\)\s*)?|\bfrom\s+(?=['"])|\bload-css\(\s*)` +
      String.raw`(?<targets>(?:${target})(?:\s*,\s*(?:${target}))*|[\w@~./-]+)`,
    `(?<asset>${url})`,
    string,
  ].join('|'),
  'g',
)

const bare = (text: string): string => text.replace(/^(url\(\s*)?['"]?|['"]?\s*\)?$/g, '')

/** Reads a stylesheet in any of the usual languages. */
export function readStyle(found: References, text: string): void {
  for (const { groups = {} } of text.matchAll(parts)) {
    const list = groups.targets ?? groups.asset
    if (!list) continue
    for (const each of list.match(new RegExp(target, 'g')) ?? [list])
      found.styleImports.add(bare(each))
  }
}
