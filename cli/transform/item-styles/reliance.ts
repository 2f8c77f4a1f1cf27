import { tokenName } from '../isolate/tokens.ts'
import { basePieces } from './base.ts'
import { flattenStyles } from './flatten.ts'
import { targetOf } from './rules.ts'
import { unitsOf, type Unit } from './units.ts'

/** Tailwind has these by itself, so a class that uses one outlives an item's value for it. */
const standard =
  /^--(color-(white|black|[a-z]+-\d{2,3})|breakpoint-(sm|md|lg|2?xl)|(?!breakpoint)[a-z-]+-(\d?x*[sl]|sm|md|lg|base|sans|serif|mono|normal|tight|wide|spin|pulse|ping|bounce)|spacing|shadow)$/

/** What comes before a theme value's name in a class, where that is not its namespace. */
const classPrefixes: Record<string, string> = {
  color:
    '(bg|text|border(-[a-z])?|ring|outline|fill|stroke|divide|from|via|to|shadow|accent|caret|decoration)-',
  radius: 'rounded(-[a-z]+)?-',
  spacing:
    '-?([mp][a-z]?|(gap|space|inset|translate)(-[xy])?|((min|max)-)?[wh]|size|basis|top|bottom|left|right|start|end)-',
  container: '(((min|max)-)?w-|basis-|columns-|@(min-|max-)?)',
}

/** The classes that the usual plugins make. Those of any other cannot be known without running it. */
const pluginClasses: Record<string, string> = {
  '@tailwindcss/typography': 'prose',
  '@tailwindcss/forms': 'form-(input|select|textarea|checkbox|radio)',
  'tailwindcss-animate': 'animate-(in|out)',
}

const escaped = (text: string): string => text.replace(/[^\w-]/g, '\\$&')
const word = (pattern: string): string => `(?<![\\w-])${pattern}(?![\\w-])`
const asVariable = (name: string): string => `\\(\\s*${word(escaped(name))}`
const asVariant = (name: string): string =>
  `\\b${escaped(name)}:[^\\s:]|@variant\\s+${word(escaped(name))}`
const asFont = (family: string): string =>
  `font[^;]*\\b${family
    .split(/[\s+-]+/)
    .map(escaped)
    .join('[ _-]')}`

function signOfVariable(key: string, name: string): string | undefined {
  const isToken = tokenName.test(name.replace(/^--(color-)?/, '')) && !name.includes('sidebar')
  if (isToken || standard.test(name.replace(/(?<=.)--.*/, ''))) return undefined
  // `--text-huge--line-height` is a part of `--text-huge`.
  const [, space = '', rest] = /^--([a-z]+)-(.+?)(--.*)?$/.exec(name) ?? []
  if (!rest || !key.startsWith('theme')) return asVariable(name)
  if (space === 'breakpoint') return `${asVariable(name)}|${asVariant(rest)}`
  return `${asVariable(name)}|${word((classPrefixes[space] ?? `${space}-`) + escaped(rest))}`
}

function signOfImport(target: string): string | undefined {
  const families = [...target.matchAll(/(?:family=|^@fontsource(?:-variable)?\/)([\w+-]+)/g)]
  if (families.length > 0) return families.map(([, family = '']) => asFont(family)).join('|')
  return Object.hasOwn(pluginClasses, target) ? word(pluginClasses[target]!) : undefined
}

/** The classes that a unit's selector names, apart from those of the colour mode. */
export function classesStyledBy({ within }: Unit): string[] {
  const selector = within.find((header) => header[0] !== '@')?.replace(/\[.*?\]/g, '')
  return (selector?.match(/(?<=\.)[a-z_][\w-]*/gi) ?? []).filter(
    (name) => !/^(dark|light)$/.test(name),
  )
}

/** The pattern of what a text would have in it, were it to use a unit. */
function signOf(unit: Unit, users: Unit[]): string | undefined {
  const { key, label } = unit
  if (/^(light|dark|theme) --/.test(key)) return signOfVariable(key, label)
  const classes = classesStyledBy(unit)
  if (classes.length > 0) return `[cC]lass[^\\n<>;]*?${word(`(${classes.join('|')})`)}`

  const [kind, name = ''] = label.split(/ (.*)/)
  switch (kind) {
    case '@utility':
      return word(escaped(name).replace('\\*', '[\\w./[\\]-]+'))
    case '@keyframes':
      return `anim[^;]*${word(escaped(name))}`
    case '@property':
      return word(escaped(name))
    case '@custom-variant':
      return asVariant(name)
    case '@font-face':
      return users.some((each) => each.label === label) ? undefined : asFont(name)
    default:
      return signOfImport(targetOf(label) ?? '')
  }
}

const cssOf = ({ rules }: Unit): string =>
  rules.map(({ within, name, value = '' }) => `${within.join(' ')} ${name}: ${value};`).join('\n')

/** Of some units, those which the app's own files or rules use, and what those use in turn. */
export function reliedOn(given: Unit[], users: Unit[], files: string[]): Unit[] {
  const texts = [...files, ...users.map(cssOf)]
  // A piece that styles an item's parts has no use without them, and variables go one by one.
  const pieces = basePieces.filter(({ name, cssVars }) => name !== 'borders of parts' && !cssVars)
  const keys = pieces
    .map((piece) => ({ piece, units: unitsOf(flattenStyles(piece)) }))
    .filter(({ units }) => given.some(({ key }) => units.has(key)))
    .flatMap(({ piece, units }) => (texts.some(piece.isUsedIn) ? [...units.keys()] : []))

  const isUsedIn = (some: string[], unit: Unit): boolean => {
    const sign = signOf(unit, users)
    // A package spells a font's name in lower case.
    const pattern = sign && new RegExp(sign, sign.startsWith('font') ? 'i' : '')
    return !!pattern && some.some((text) => pattern.test(text))
  }
  const relied = new Set(given.filter((unit) => keys.includes(unit.key) || isUsedIn(texts, unit)))
  for (const unit of relied)
    for (const other of given) if (isUsedIn([cssOf(unit)], other)) relied.add(other)
  return [...relied]
}
