import postcss, { type AtRule } from 'postcss'
import { parse as parseScss } from 'postcss-scss'
import { readImport } from '../css-facts.ts'
import { isBuiltIn } from './built-in.ts'
import { scaleNames, type ScaleValue } from './names.ts'

/** What the stylesheets of one Tailwind build declare. */
export interface Theme {
  variables: Map<string, string>
  /** Each `@utility`, with its declarations by property. `@apply` is listed as one. */
  utilities: Map<string, Map<string, string>>
}

export const emptyTheme = (): Theme => ({ variables: new Map(), utilities: new Map() })

/** Adds a stylesheet to a theme, and calls `follow` where it imports another. Throws if it does not parse. */
export function readTheme(
  theme: Theme,
  text: string,
  language: string,
  follow: (target: string) => void,
): void {
  const root = (language === 'css' ? postcss.parse : parseScss)(text, { map: false })
  root.walkAtRules((rule) => {
    if (rule.name === 'import' || rule.name === 'reference') follow(readImport(rule).target)
    if (rule.name === 'utility') theme.utilities.set(rule.params.trim(), new Map(settingsOf(rule)))
    for (const [name, value] of rule.name === 'theme' ? settingsOf(rule) : []) {
      if (value !== 'initial') theme.variables.set(name, value)
      // `--text-*: initial` takes back a whole namespace.
      for (const each of value === 'initial' ? theme.variables.keys() : [])
        if (name.endsWith('*') ? each.startsWith(name.slice(0, -1)) : each === name)
          theme.variables.delete(each)
    }
  })
}

function settingsOf({ nodes = [] }: AtRule): [string, string][] {
  return nodes.flatMap((node): [string, string][] => {
    if (node.type === 'decl') return [[node.prop.replace(/\\(.)/g, '$1'), node.value.trim()]]
    return node.type === 'atrule' && node.name === 'apply' ? [['@apply', node.params]] : []
  })
}

/** Namespaces of Tailwind's that start like a scale, and variables that go with another, as `--text-sm--line-height` does. */
const ofNoScale =
  /^--(text-(color|decoration-(color|thickness)|indent|underline-offset)|(text|drop|inset)-shadow-color|text-shadow$)(-|$)|.--/
const colourValue = /^(#|(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color(-mix)?|light-dark)\()/i
const longestFirst = scaleNames.toSorted((a, b) => b.length - a.length)

/** The values of a theme's scales. */
export function scaleValuesOf({ variables, utilities }: Theme): ScaleValue[] {
  // Where one class could mean two things, Tailwind gives these the first claim on it.
  const isClaimed = ([scale, name]: ScaleValue): boolean =>
    scale === 'text'
      ? variables.has(`--color-${name}`) || variables.has(`--text-color-${name}`)
      : scale === 'font-weight' && variables.has(`--font-${name}`)

  const declared = [...variables].flatMap(([variable, value]): ScaleValue[] => {
    const scale = longestFirst.find((each) => variable.startsWith(`--${each}-`))
    if (!scale || ofNoScale.test(variable) || (scale === 'text' && colourValue.test(value)))
      return []
    // A variable spells the dot of `p-4.5` as an underscore.
    return [[scale, variable.slice(scale.length + 3).replace(/(?<=\d)_(?=\d)/g, '.')]]
  })

  const sizes = [...utilities].flatMap(([utility, settings]): ScaleValue[] => {
    const name = /^text-([^*]+)$/.exec(utility)?.[1]
    const applied = (settings.get('@apply') ?? '')
      .split(/\s+/)
      .flatMap((each) => /^text-([^/]+)/.exec(each)?.[1] ?? [])
    const setsSize =
      settings.has('font-size') ||
      applied.some((each) => isBuiltIn(['text', each]) || variables.has(`--text-${each}`))
    return name && setsSize ? [['text', name]] : []
  })
  // A name is written into the user's code, so it may hold only what a class can.
  return [...declared, ...sizes].filter(
    (each) => !isClaimed(each) && /^[\p{L}\p{N}_./%-]+$/u.test(each[1]),
  )
}
