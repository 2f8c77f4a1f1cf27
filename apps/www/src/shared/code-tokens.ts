import { h, type FunctionalComponent } from 'vue'

/** A piece of code that is written in the browser, with its colour from styles/code.css. */
export type CodeToken = [text: string, color?: 'muted' | 'name' | 'constant' | 'string' | 'keyword']

export const CodeTokens: FunctionalComponent<{ tokens: CodeToken[] }> = ({ tokens }) =>
  tokens.map(([text, color = 'plain']) =>
    h('span', { style: { color: `var(--code-${color})` } }, text),
  )

CodeTokens.props = ['tokens']
