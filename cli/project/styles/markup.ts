import { cn } from '../../../registry/lib/cn/index.ts'
import { tokenName } from '../../transform/isolate/tokens.ts'

/** What a file of the app's draws. */
export interface Markup {
  path: string
  text: string
  /** Its tags, classes and ids, as a selector names them. */
  names: Set<string>
  /** The kinds of element in it that have no class, and that Tailwind's reset would strip. */
  plain: Set<string>
}

export const markupExtension = /\.(vue|[jt]sx|astro|html|md|php|erb|twig|heex)$/

const kinds: [RegExp, string][] = [
  [/^h[1-6]$/, 'headings'],
  [/^(a|RouterLink|router-link|NuxtLink|nuxt-link)$/, 'links'],
  [/^[uo]l$/, 'lists'],
  [/^button$/, 'buttons'],
  [/^(input|select|textarea|fieldset)$/, 'fields'],
  [/^(p|blockquote|pre|hr)$/, 'paragraphs'],
  [/^table$/, 'tables'],
]

// Templates of several languages are read here, and only for a survey, so tags are all it finds.
const tag =
  /<!--[^]*?-->|<(script|style)\b[^]*?<\/\1>|<([A-Za-z][\w.-]*)((?:"[^"]*"|'[^']*'|[^'">])*)>/g

export function readMarkup(path: string, text: string): Markup {
  const markup: Markup = { path, text, names: new Set(), plain: new Set() }

  for (const [, , name, attributes = ''] of text.matchAll(tag)) {
    if (!name) continue
    markup.names.add(name)
    for (const [, bound, key, , value = ''] of attributes.matchAll(
      /(:?)\b(class|id)=(["'])([^]*?)\3/g,
    )) {
      const words = (
        bound ? (value.match(/(['`]).*?\1/g) ?? []).map((each) => each.slice(1, -1)) : [value]
      ).join(' ')
      for (const word of words.match(/\S+/g) ?? [])
        markup.names.add((key === 'id' ? '#' : '.') + word)
    }
    const kind = kinds.find(([pattern]) => pattern.test(name))?.[1]
    // Pug has no tags to find, and a page that is written in it is nobody's placeholder.
    if (name === 'template' && /\blang=/.test(attributes)) markup.plain.add('headings').add('links')
    if (kind && !/\bclass=/.test(attributes)) markup.plain.add(kind)
  }
  return markup
}

export function classesIn(markups: Markup[]): Set<string> {
  const names = markups.flatMap(({ names }) => [...names])
  return new Set(names.filter((name) => name.startsWith('.')).map((name) => name.slice(1)))
}

/** Whether Tailwind has a utility of that name: only then does `cn` see that it repeats. */
export function isUtility(name: string): boolean {
  if (cn(name, name) !== name) return false
  // `cn` takes any word for a colour or a font, as in `text-danger`.
  const [, start, word = ''] = /^([a-z]+)-([a-z-]+)$/.exec(name) ?? []
  const takesAnyWord = start && cn(`${start}-nonesuch`, name) === name
  return (
    !takesAnyWord ||
    /^(white|black|transparent|sans|serif|mono)$/.test(word) ||
    tokenName.test(word)
  )
}
