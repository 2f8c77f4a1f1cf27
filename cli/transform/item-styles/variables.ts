import { colorsNamed } from 'culori/fn'
import type { StyleRule } from './rules.ts'

type Variables = Record<string, string>

export interface CssVars {
  theme?: Variables
  light?: Variables
  dark?: Variables
}

const bareHsl = /^-?[\d.]+(deg)?,? +[\d.]+%,? +[\d.]+%( *\/ *[\d.]+%?)?$/
const colorSyntax =
  /^(#[\da-f]{3,8}$|(rgb|hsl|hwb|oklch|oklab|lab|lch|color|color-mix|light-dark|--alpha)a?\(|(transparent|currentcolor)$)/i

/** The colours that Vibe's tokens give utilities to. */
export const vibeColor =
  /^--((card|popover|secondary|muted|accent|primary|destructive|success|warning|info)(-foreground)?|background|foreground|border|input|ring|backdrop|chart-[1-5])$/
/** The variables that Tailwind makes utilities from, once they are in its theme. */
const themeName =
  /^--(color|font|text|tracking|leading|spacing|radius|shadow|inset-shadow|drop-shadow|blur|aspect|ease|animate)-/
const measureName =
  /(^|-)(radius|width|height|size|gap|spacing|padding|margin|offset|duration|delay|speed|font|opacity|angle|index|shadow|blur|ease)(-|$)/

const withDashes = (name: string): string => name.replace(/^(--)?/, '--')

/** Tailwind 3's themes hold a colour's channels alone, and say `hsl()` where they use it. */
export function channelVariables({ light, dark }: CssVars): Set<string> {
  const entries = [light, dark].flatMap((values) => Object.entries(values ?? {}))
  return new Set(entries.flatMap(([name, value]) => (bareHsl.test(value) ? withDashes(name) : [])))
}

function isColor(name: string, value: string, all: Map<string, string>): boolean {
  const seen = new Set([name])
  for (let text = value.trim(); ;) {
    const [, target, fallback] = /^var\(\s*(--[\w-]+)\s*(?:,\s*(.+))?\)$/s.exec(text) ?? []
    if (!target) return colorSyntax.test(text) || Object.hasOwn(colorsNamed, text.toLowerCase())
    if (target.startsWith('--color-') || vibeColor.test(target)) return true
    const next = seen.has(target) ? undefined : (all.get(target) ?? fallback)
    // Of a variable from elsewhere, only the names say anything. A needless utility does no harm.
    if (next === undefined) return ![...seen, target].some((each) => measureName.test(each))
    seen.add(target)
    text = next.trim()
  }
}

/** An item's `cssVars`, and the theme variables that give them utilities. */
export function variableRules(cssVars: CssVars): StyleRule[] {
  const inBlock = (block: string, values: Variables = {}): StyleRule[] =>
    Object.entries(values).map(([name, value]) => ({
      within: [block],
      name: withDashes(name),
      value: bareHsl.test(value) ? `hsl(${value})` : value,
    }))
  const modes = [...inBlock(':root', cssVars.light), ...inBlock('.dark', cssVars.dark)]
  const theme = inBlock('@theme inline', cssVars.theme)
  const all = new Map([...theme, ...modes].map(({ name, value = '' }) => [name, value]))

  function utilityFor({ within, name, value = '' }: StyleRule): string | undefined {
    if (vibeColor.test(name)) return undefined
    if (name === '--sidebar-background') return '--color-sidebar'
    if (!name.startsWith('--color-') && isColor(name, value, all)) return `--color-${name.slice(2)}`
    // It refers to itself, which only holds up where `:root` gives it a value.
    return themeName.test(name) && within[0] === ':root' ? name : undefined
  }
  const utilities = modes.flatMap((rule): StyleRule[] => {
    const name = utilityFor(rule)
    const value = `var(${rule.name})`
    return name ? [{ within: ['@theme inline'], name, value, implied: true }] : []
  })
  return [...modes, ...utilities, ...theme]
}
