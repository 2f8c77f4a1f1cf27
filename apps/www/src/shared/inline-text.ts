import { h, type FunctionalComponent } from 'vue'

/** A line from a doc comment, with its backticks drawn as code. */
export const InlineText: FunctionalComponent<{ text: string }> = ({ text }) =>
  text
    .split('`')
    .map((part, at) => (at % 2 ? h('code', { class: 'inline-code' }, part) : h('span', part)))

InlineText.props = ['text']
