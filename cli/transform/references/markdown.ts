export interface MarkdownParts {
  /** The page without its code samples, with MDC's components as tags. */
  html: string
  /** MDX's imports and exports. */
  script: string
  /** The files that it includes or shows, and the paths in its front matter. */
  strings: string[]
}

const fenceStart = /^[\s>]*(?:(?:[-*+]|\d+[.)])\s+)?(`{3,}(?!.*`)|~{3,})(.*)/
/** Plugins of VitePress and VuePress run the code of a fence that is marked so. */
const live = /\b(demo|live|preview)\b/
const inlineCode = /(?<!`)(`+)(?!`).*?(?<!`)\1(?!`)/g
const mdcBlock = /^[\s>]*:{2,}([a-z][\w-]*)/i
const mdcInline = /(?<=^|[\s*_[(|>]):([a-z][\w-]*)(?![\w:=-])/gi
const included =
  /^<<<\s*([^\s#{]+)|<!--\s*@include:\s*([^\s#{]+?)(?=[\s#{]|-->)|!\[[^\]]*\]\(([^\s)]+)/g

function closes(line: string, fence: string): boolean {
  const marks = line.replace(/^[\s>]+/, '').trimEnd()
  return marks.startsWith(fence) && /^(`+|~+)$/.test(marks)
}

/** Sorts a page of Markdown, MDC or MDX into the parts that are compiled. */
export function markdownParts(source: string, isMdx: boolean): MarkdownParts {
  const [frontMatter = ''] = /^---\n[^]*?\n---/.exec(source) ?? []
  const strings = frontMatter.split(/[\s'"]+/).filter((word) => word.includes('/'))
  const [html, script]: [string[], string[]] = [[], []]
  let fence: { marks: string; isLive: boolean; lines: string[] } | undefined
  let block: 'tag' | 'module' | undefined

  for (const line of source.slice(frontMatter.length).split(/\r?\n/)) {
    if (fence) {
      if (!closes(line, fence.marks)) fence.lines.push(line)
      else {
        if (fence.isLive) html.push(fence.lines.join('\n'))
        fence = undefined
      }
      continue
    }
    if (!block && /^\s{0,3}<(script|style)\b/.test(line)) block = 'tag'
    if (!block && isMdx && /^(import|export)\s/.test(line)) block = 'module'
    if (block) {
      ;(block === 'tag' ? html : script).push(line)
      if (block === 'tag' ? /<\/(script|style)>/.test(line) : !line.trim()) block = undefined
      continue
    }

    const [, marks, info = ''] = fenceStart.exec(line) ?? []
    if (marks) {
      fence = { marks, isLive: live.test(info), lines: [] }
      continue
    }
    const prose = line.replace(inlineCode, '').replace(/\\[<:]/g, '')
    for (const [, ...paths] of prose.matchAll(included)) strings.push(paths.join(''))
    html.push(prose.replace(mdcBlock, '<$1 />').replace(mdcInline, '<$1 />'))
  }

  // A fence that is left open ends with its list or its quotation, so the rest may be compiled.
  const page = [...html, ...(fence?.lines ?? [])].join('\n')
  return {
    html: isMdx ? page.replace(/\{\s*\/\*[^]*?\*\/\s*\}/g, '') : page,
    script: script.join('\n'),
    strings,
  }
}
