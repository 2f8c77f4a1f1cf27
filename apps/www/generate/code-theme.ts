const scopes = {
  comment: ['comment', 'punctuation.definition.comment'],
  keyword: ['keyword', 'storage', 'constant.other.option'],
  string: ['string', 'punctuation.definition.string'],
  constant: ['constant.numeric', 'constant.language', 'entity.other.attribute-name'],
  name: ['entity.name', 'support.class', 'support.function', 'support.type'],
  muted: ['punctuation', 'meta.brace', 'keyword.operator'],
  plain: ['string.unquoted.argument', 'meta.template.expression'],
}

/** Colours are variables from styles/code.css, so one rendering serves light and dark. */
export const codeTheme = {
  name: 'vibe',
  fg: 'var(--code-plain)',
  bg: 'transparent',
  settings: Object.entries(scopes).map(([name, scope]) => ({
    scope,
    settings: { foreground: `var(--code-${name})` },
  })),
}
