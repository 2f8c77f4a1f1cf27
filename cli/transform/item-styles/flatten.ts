import postcss from 'postcss'
import { rulesOf, targetOf, type StyleRule } from './rules.ts'
import { channelVariables, variableRules, vibeColor, type CssVars } from './variables.ts'

export interface ItemStyles {
  cssVars?: CssVars
  css?: Record<string, unknown>
}

/** An item's `cssVars` and `css` as a flat list, which is easy to compare and to record. */
export function flattenStyles({ cssVars = {}, css = {} }: ItemStyles): StyleRule[] {
  const channels = channelVariables(cssVars)
  const rules = [...variableRules(cssVars), ...flattenBlock(css, [])]

  return numberFonts(rules.filter((rule) => !bringsTailwind(rule))).map((rule) => {
    const value = rule.value?.replace(
      /hsla?\(\s*var\((--[\w-]+)\)\s*(?:\/\s*([^()]+?)\s*)?\)/g,
      (text, name: string, alpha?: string) => {
        if (!channels.has(name) && !vibeColor.test(name)) return text
        const isOpaque = !alpha || alpha === '<alpha-value>'
        return isOpaque ? `var(${name})` : `hsl(from var(${name}) h s l / ${alpha})`
      },
    )
    return value === undefined ? rule : { ...rule, value }
  })
}

/** The project has Tailwind already, with the prefix and the layers that suit it. */
function bringsTailwind({ name }: StyleRule): boolean {
  const imported = name.startsWith('@import') ? targetOf(name) : undefined
  return /^@(tailwind|charset)\b/.test(name) || /^tailwindcss($|\/)/.test(imported ?? '')
}

/** Gives each font a number that no other has, wherever in the item it came from. */
function numberFonts(rules: StyleRule[]): StyleRule[] {
  let nth = -1
  let seen = new Set<string>()
  return rules.map((rule, at) => {
    if (!rule.within.includes('@font-face')) return rule
    const before = rules[at - 1]
    const isNew =
      before?.nth !== rule.nth ||
      before?.within.join() !== rule.within.join() ||
      (rule.name === 'font-family' && seen.has(rule.name))
    if (isNew) [nth, seen] = [nth + 1, new Set()]
    seen.add(rule.name)
    return { ...rule, nth }
  })
}

/** A header as CSS has it. shadcn's format lets a path go without quotes. */
function cleanHeader(key: string): string {
  return key
    .replace(/\s+/g, ' ')
    .replace(/^ |[ ;]+$/g, '')
    .replace(/^(@(?:import|plugin|source|config|reference)) (?!not |\w+\()([^\s"']+)/, '$1 "$2"')
    .replace(/^(@import url\()\s*([^\s"')]+)\s*\)/, '$1"$2")')
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null

function flattenBlock(block: Record<string, unknown>, within: string[]): StyleRule[] {
  return Object.entries(block).flatMap(([key, given], position) =>
    [given].flat().flatMap((value, index) => {
      const rules = flattenEntry(cleanHeader(key), value, within)
      if (!key.trim().startsWith('@font-face')) return rules
      return rules.map((rule) => ({ ...rule, nth: position * 1000 + index }))
    }),
  )
}

function flattenEntry(name: string, value: unknown, within: string[]): StyleRule[] {
  if (isRecord(value) && Object.keys(value).length > 0)
    return flattenBlock(value, [...within, name])

  const text = isRecord(value) ? '' : String(value ?? '').trim()
  // A block's header with nothing in it is no statement.
  const isBlockHeader =
    /^@(?!import|plugin|source|config|reference|apply|layer|custom-variant|slot|tailwind|namespace)/
  if (!text) return name[0] === '@' && !isBlockHeader.test(name) ? [{ within, name }] : []
  if (/^@(apply|import|plugin|source)$/.test(name))
    return [{ within, name: cleanHeader(`${name} ${text}`) }]

  const isBody = /^(@\w|[\w-]+\s*:\s*\S|[^"'(]*\{)/.test(text)
  const isProperty = name.startsWith('--') || (/^-?[a-z][\w-]*$/i.test(name) && !isBody)
  if (!isProperty) return rulesOf(postcss.parse(text).nodes, [...within, name])
  if (within.length === 0) throw new Error(`"${name}" is a declaration outside any rule`)

  const property = name.startsWith('--') ? name : name.replace(/[A-Z]/g, '-$&').toLowerCase()
  return [{ within, name: property, value: text.replace(/\s*;$/, '').replace(/\s*\n\s*/g, ' ') }]
}
