import { h, type FunctionalComponent } from 'vue'

/** HTML that the build made from this repository's own files. Never give it a visitor's text. */
export const BuiltHtml: FunctionalComponent<{ html: string; as?: string }> = ({ html, as }) =>
  h(as ?? 'div', { innerHTML: html })

BuiltHtml.props = ['html', 'as']
