import { tokenName } from '../isolate/tokens.ts'
import { basePieces } from './base.ts'
import { flattenStyles } from './flatten.ts'
import { unitsOf, type Unit } from './units.ts'

/** Tailwind has these by itself, so a class that uses one outlives an item's value for it. */
const standard =
  /^--(color-(white|black|[a-z]+-\d{2,3})|[a-z-]+-(\d?x*[sl]|sm|md|lg|base|sans|serif|mono|normal|tight|wide|spin|pulse|ping|bounce)|spacing|shadow)$/

const classPrefixes: Record<string, string> = {
  color:
    '(bg|text|border(-[a-z])?|ring|outline|fill|stroke|divide|from|via|to|shadow|accent|caret|decoration)',
  radius: 'rounded(-[a-z]+)?',
  spacing: '([mp][a-z]?|gap(-[xy])?|w|h|size|inset|top|bottom|left|right)',
}

const escaped = (text: string): string => text.replace(/[^\w-]/g, '\\$&')
const word = (pattern: string): RegExp => new RegExp(`(?<![\\w-])${pattern}(?![\\w-])`)

/** What a text would have in it, were it to use a unit. */
function signOf({ key, label }: Unit, users: Unit[]): RegExp | undefined {
  const [kind, name = ''] = label.startsWith('--') ? ['--', label] : label.split(/ (.*)/)
  if (kind === '@utility') return word(escaped(name).replace('\\*', '[\\w./[\\]-]+'))
  if (kind === '@keyframes') return new RegExp(`anim[^;]*${word(escaped(name)).source}`)
  if (kind === '@font-face')
    return users.some((each) => each.label === label)
      ? undefined
      : new RegExp(`font[^;]*${escaped(name)}`)
  if (kind !== '--' || !/^(light|dark|theme) /.test(key)) return undefined

  const isToken = tokenName.test(name.replace(/^--(color-)?/, '')) && !name.includes('sidebar')
  if (isToken || standard.test(name)) return undefined
  const asVariable = `\\(\\s*${escaped(name)}(?![\\w-])`
  const [, space = '', rest] = /^--([a-z]+)-(.+)/.exec(name) ?? []
  if (!rest || !key.startsWith('theme')) return new RegExp(asVariable)
  return new RegExp(
    `${asVariable}|${word(`${classPrefixes[space] ?? space}-${escaped(rest)}`).source}`,
  )
}

const cssOf = ({ rules }: Unit): string =>
  rules.map(({ name, value = '' }) => `${name}: ${value};`).join('\n')

/** Of the units that are `leaving`, those which the app's own files or rules would miss. */
export function reliedOn(leaving: Unit[], users: Unit[], files: string[]): Unit[] {
  const texts = [...files, ...users.map(cssOf)]
  // A piece that styles an item's parts has no use without them, and variables go one by one.
  const pieces = basePieces.filter(({ name, cssVars }) => name !== 'borders of parts' && !cssVars)
  const keys = pieces
    .map((piece) => ({ piece, units: unitsOf(flattenStyles(piece)) }))
    .filter(({ units }) => leaving.some(({ key }) => units.has(key)))
    .flatMap(({ piece, units }) => (texts.some(piece.isUsedIn) ? [...units.keys()] : []))

  const isUsedIn = (some: string[], unit: Unit): boolean => {
    const sign = signOf(unit, users)
    return !!sign && some.some((text) => sign.test(text))
  }
  const relied = new Set(leaving.filter((unit) => keys.includes(unit.key) || isUsedIn(texts, unit)))
  for (const unit of relied)
    for (const other of leaving) if (isUsedIn([cssOf(unit)], other)) relied.add(other)
  return [...relied]
}
