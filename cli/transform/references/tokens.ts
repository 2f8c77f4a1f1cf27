import tokenize from 'js-tokens'

export interface Token {
  type: string
  value: string
}

/** What stands for a variable in a text that is put together at run time. */
export const hole = '\0'

const trivia = /^(WhiteSpace|LineTerminatorSequence|\w+Comment|JSXText)$/

export function tokensOf(code: string, jsx: boolean): Token[] {
  const tokens: Token[] = []
  for (const token of jsx ? tokenize(code, { jsx }) : tokenize(code))
    if (!trivia.test(token.type)) tokens.push(token)
  return tokens
}

/** The text of a token that is a whole string. */
export function stringOf(token: Token | undefined): string | undefined {
  const isString = token && /^(StringLiteral|NoSubstitutionTemplate|JSXString)$/.test(token.type)
  return isString ? token.value.slice(1, -1) : undefined
}

// Far more than an import's argument has. It keeps code with unclosed brackets linear.
const longestList = 400

/** Splits the tokens from `start` at each `separator` outside brackets, up to the closing bracket. */
export function split(tokens: Token[], start: number, separator: string): Token[][] {
  const parts: Token[][] = [[]]
  let depth = 0
  for (const token of tokens.slice(start, start + longestList)) {
    const { type, value } = token
    if (type === 'TemplateHead' || /^[([{]$/.test(value)) depth++
    if ((type === 'TemplateTail' || /^[)\]}]$/.test(value)) && --depth < 0) break
    if (depth === 0 && value === separator) parts.push([])
    else parts.at(-1)!.push(token)
  }
  return parts.filter((part) => part.length > 0)
}

/** The text of a string, a template or a sum, with a hole for each part that is not known. */
export function textOf(expression: Token[] = []): string {
  const parts = split(expression, 0, '+').map((part) => {
    if (part[0]?.type !== 'TemplateHead') return stringOf(part[0]) ?? hole
    let depth = 0
    const pieces = part.flatMap(({ type, value }) => {
      if (type === 'TemplateHead') return ++depth === 1 ? value.slice(1, -2) : []
      if (type === 'TemplateTail') return depth-- === 1 ? value.slice(1, -1) : []
      return type === 'TemplateMiddle' && depth === 1 ? value.slice(1, -2) : []
    })
    return pieces.join(hole)
  })
  return parts.join('').replace(/\0+/g, hole)
}

/** The value of a member of an object literal. */
export function memberOf(object: Token[] = [], key: string): Token[] | undefined {
  return split(object, 1, ',')
    .find(([name]) => (stringOf(name) ?? name?.value) === key)
    ?.slice(2)
}

export function patternOf([token]: Token[] = []): RegExp | undefined {
  if (token?.type !== 'RegularExpressionLiteral') return undefined
  const end = token.value.lastIndexOf('/')
  try {
    return new RegExp(token.value.slice(1, end), token.value.slice(end + 1).replace(/[gy]/g, ''))
  } catch {
    return undefined
  }
}
