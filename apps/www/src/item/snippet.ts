import type { Playground, PlaygroundControl, PropValue } from '../model.ts'
import type { CodeToken } from '../shared/code-tokens.ts'

const lineWidth = 80

function writeProp({ name, fallback }: PlaygroundControl, value: PropValue): string[] {
  const attribute = name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)
  if (value === undefined || value === fallback) return []
  if (value === true) return [attribute]
  if (typeof value !== 'string') return [`:${attribute}="${value}"`]
  return [`${attribute}="${value.replace(/&(?=[#\w]+;)/g, '&amp;').replaceAll('"', '&quot;')}"`]
}

function colorAttribute(attribute: string): CodeToken[] {
  const [name = '', ...value] = attribute.split('=')
  const assignment: CodeToken[] = [
    ['=', 'muted'],
    [value.join('='), 'string'],
  ]
  return [[name, 'constant'], ...(value.length > 0 ? assignment : [])]
}

/** The tag with every prop that differs from its default. */
export function openingTag(playground: Playground, values: Record<string, PropValue>): CodeToken[] {
  const { tag, controls, children } = playground
  const attributes = [
    ...playground.attributes,
    ...controls.flatMap((control) => writeProp(control, values[control.name])),
  ]
  const isLong = [tag, ...attributes].join(' ').length > lineWidth
  const end = children ? `${isLong ? '\n' : ''}>\n` : `${isLong ? '\n' : ' '}/>`

  return [
    ['<', 'muted'],
    [tag, 'name'],
    ...attributes.flatMap((each): CodeToken[] => [
      [isLong ? '\n  ' : ' '],
      ...colorAttribute(each),
    ]),
    [end, 'muted'],
  ]
}

export function closingTag({ tag }: Playground): CodeToken[] {
  return [
    ['\n</', 'muted'],
    [tag, 'name'],
    ['>', 'muted'],
  ]
}
