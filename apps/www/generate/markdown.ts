import { createMarkdownRenderer, type MarkdownOptions, type MarkdownRenderer } from 'vitepress'
import type { Heading, Prose } from '../src/model.ts'
import { root } from './catalogue.ts'
import { codeTheme } from './code-theme.ts'
import { siteLink } from './links.ts'

type Token = ReturnType<MarkdownRenderer['parse']>[number]

/** As GitHub makes them, so that one link works there and here. */
function slugify(title: string): string {
  return title
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-')
}

function rewriteLinks(tokens: Token[], folder: string): void {
  let open: Token | undefined
  for (const token of tokens.flatMap((block) => block.children ?? [])) {
    if (token.type === 'link_open') {
      open = token
      const href = siteLink(token.attrGet('href') ?? '', folder, 'html')
      Object.assign(token, href ? { attrs: [['href', href]] } : { tag: 'span', attrs: null })
    }
    if (token.type === 'link_close' && open) token.tag = open.tag
  }
}

/** A line would otherwise break between the hyphens of `--flag`. */
function keepShortCodeWhole(tokens: Token[]): void {
  for (const token of tokens.flatMap((block) => block.children ?? [])) {
    if (token.type === 'code_inline' && token.content.length <= 28) {
      token.attrSet('class', 'whitespace-nowrap')
    }
  }
}

/** The blank corner of a table heads nothing. */
function demoteEmptyHeaders(tokens: Token[]): void {
  for (const at of tokens.keys()) {
    const [open, text, close] = tokens.slice(at, at + 3)
    if (open?.type === 'th_open' && close && !text?.content) open.tag = close.tag = 'td'
  }
}

/** Draws the first column of a "Key" table as keys. */
function markKeys(tokens: Token[], escape: (text: string) => string): void {
  let isKeyTable = false
  for (const [at, token] of tokens.entries()) {
    if (token.type !== 'inline' || tokens[at - 2]?.type !== 'tr_open') continue
    const [text, ...others] = token.children ?? []
    if (tokens[at - 1]?.type === 'th_open') isKeyTable = /^Keys?$/.test(token.content)
    else if (isKeyTable && text?.type === 'text' && others.length === 0) {
      const keys = text.content.split(/[,;] /).map((key) => `<kbd>${escape(key)}</kbd>`)
      Object.assign(text, { type: 'html_inline', content: keys.join(' ') })
    }
  }
}

export const markdownOptions: MarkdownOptions = {
  theme: codeTheme,
  anchor: { slugify, permalink: undefined },
  // The same files are read on a code host, so they get none of VitePress's own syntax.
  attrs: false,
  emoji: false,
  image: false,
  include: false,
  linkify: false,
  preWrapper: false,
  snippet: false,
  config(md) {
    const { rules } = md.renderer
    const { fence } = rules
    rules.fence = (...args) => `<div class="code-frame">${fence?.(...args)}</div>`
    rules.table_open = () => '<div class="table-frame" tabindex="0"><table>'
    rules.table_close = () => '</table></div>'
    delete rules.link_open

    md.core.ruler.push('site', ({ tokens, env }) => {
      if (!env.folder) return
      rewriteLinks(tokens, env.folder)
      keepShortCodeWhole(tokens)
      demoteEmptyHeaders(tokens)
      markKeys(tokens, md.utils.escapeHtml)
    })
  },
}

/** VitePress keeps one renderer for the whole process, which is why the options are shared. */
const renderer = (): Promise<MarkdownRenderer> => createMarkdownRenderer(root, markdownOptions)

/** Each heading, with the words under it. */
export async function sectionsOf(markdown: string): Promise<(Heading & { text: string })[]> {
  const tokens = (await renderer()).parse(markdown, {})
  const sections: (Heading & { text: string })[] = []

  for (const [at, { type, children }] of tokens.entries()) {
    if (type !== 'inline') continue
    const text = (children ?? []).map((child) => child.content).join('')
    const before = tokens[at - 1]
    const last = sections.at(-1)
    if (before?.type === 'heading_open') {
      const id = before.attrGet('id') ?? ''
      sections.push({ id, title: text, level: Number(before.tag[1]), text: '' })
    } else if (last) last.text += ` ${text}`
  }
  return sections
}

/** `folder` is where the Markdown is in the repository, which its links start from. */
export async function renderProse(markdown: string, folder: string): Promise<Prose> {
  const headings = (await sectionsOf(markdown)).map(({ text: _, ...heading }) => heading)
  return { html: await (await renderer()).renderAsync(markdown, { folder }), headings }
}

/** The highlighted lines of some code, for the inside of a `<code>`. */
export async function highlight(code: string, language: string): Promise<string> {
  const fence = '~'.repeat(10)
  const html = await (await renderer()).renderAsync(`${fence}${language}\n${code}\n${fence}`)
  return html.slice(html.indexOf('<code>') + '<code>'.length, html.lastIndexOf('</code>'))
}
