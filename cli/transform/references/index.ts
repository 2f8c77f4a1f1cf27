import { extname } from 'node:path'
import { findImports } from '../imports.ts'
import { isScriptFile, styleExtension } from '../scripts.ts'
import { markdownParts } from './markdown.ts'
import { readMarkup, type Block } from './markup.ts'
import { pugAsHtml } from './pug.ts'
import { readCode } from './script.ts'
import { readStyle } from './style.ts'
import { noReferences, type References } from './types.ts'

const markdown = /\.(md[xc]?|markdown)$/
const pug = /\.(pug|jade)$/
/** Pages, and the templates of servers that host Vue. */
const markup = /\.(vue|astro|svelte|html?|blade\.php|erb|twig|liquid|njk|hbs|ejs|edge|cshtml)$/

export function isMarkdownFile(path: string): boolean {
  return markdown.test(path.toLowerCase())
}

/** Whether a file is in a language that can use another file. */
export function mayRefer(path: string): boolean {
  const name = path.toLowerCase()
  return isScriptFile(name) || [markdown, pug, markup, styleExtension].some((end) => end.test(name))
}

/** Minified code, whose names and strings are those of everything that was bundled into it. */
function isBundle(text: string): boolean {
  return text.length > 20_000 && text.length / text.split('\n').length > 1000
}

/** A line of a megabyte is data, and its string can overflow the tokeniser's stack. */
function withoutData(code: string): string {
  const limit = 1_000_000
  if (code.length < limit) return code
  return code
    .split('\n')
    .filter((line) => line.length < limit)
    .join('\n')
}

/** Reads one block, and gives those that it holds. */
function read(found: References, { language, text }: Block): Block[] {
  const name = `.${language}`
  if (isScriptFile(name)) {
    const code = withoutData(text)
    found.scripts.push(code)
    const jsx = !/ts$/.test(name)
    // Text between tags is a guess to a tokeniser, and a wrong one must not hide an import.
    if (jsx || isBundle(code))
      for (const { specifier } of findImports(code, name)) found.imports.add(specifier)
    return isBundle(code) ? [] : readCode(found, code, found.scriptNames, jsx)
  }
  if (styleExtension.test(name)) {
    readStyle(found, text)
    return []
  }
  if (pug.test(name)) return [{ language: 'html', text: pugAsHtml(text) }]
  if (markdown.test(name)) {
    const { html, script, strings } = markdownParts(text, language === 'mdx')
    for (const each of strings) found.strings.add(each)
    return [
      { language: 'html', text: html },
      { language: 'jsx', text: script },
    ]
  }
  if (language === 'php')
    for (const [, path = ''] of text.matchAll(/['"](resources\/[^'"]+)/g)) found.strings.add(path)

  const [frontMatter = '', script = ''] =
    (language === 'astro' && /^\s*---([^]*?)\n---/.exec(text)) || []
  const blocks = readMarkup(
    found,
    text.slice(frontMatter.length),
    language === 'vue' ? 'sfc' : 'html',
  )
  return script ? [{ language: 'ts', text: script }, ...blocks] : blocks
}

export function referencesIn(text: string, path: string): References {
  const found = noReferences()
  if (!mayRefer(path)) return found
  const blocks = [{ language: extname(path).slice(1).toLowerCase(), text }]
  for (const block of blocks) blocks.push(...read(found, block))
  return found
}
