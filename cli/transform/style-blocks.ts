import type { Span } from './edits.ts'
import { parseComponent } from './syntax.ts'

export interface StyleBlock extends Span {
  text: string
  /** The extension that a file in the same language has. */
  language: string
  /** It reaches only the elements of its own component. */
  isScoped: boolean
  src?: string
}

/** The `<style>` blocks of a component. */
export function styleBlocks(source: string, path: string): StyleBlock[] {
  if (!path.endsWith('.vue') || !source.includes('<style')) return []
  return parseComponent(source, path).styles.map(({ loc, content, lang, scoped, module, src }) => ({
    start: loc.start.offset,
    end: loc.end.offset,
    text: content,
    language: !lang || lang === 'postcss' ? 'css' : lang,
    isScoped: !!scoped || !!module,
    src,
  }))
}
