import { plainCssExtension } from '../../transform/css-facts.ts'
import { tokenName } from '../../transform/isolate/tokens.ts'
import type { Draft } from '../draft.ts'
import { globalRules, type Look, type PlacedRule } from './look.ts'
import { classesIn, isUtility } from './markup.ts'
import { isFont, type Sheet } from './sheets.ts'

// Each reason is a clause that follows "because".

const colourToken =
  /^--((card|popover|secondary|muted|accent|primary|destructive|success|warning|info)(-foreground)?|background|foreground|border|input|ring)$/

export const bareChannels = /^[\d.]+(deg)?[\s,]+[\d.]+%?[\s,]+[\d.]+%?(\s*\/\s*[\d.]+%?)?$/

function isColour(value: string): boolean {
  return /^(#|[a-z]+$|[a-z-]+\(|\$|@)/i.test(value) && !/^(url|calc|[a-z-]*gradient)\(/.test(value)
}

function nameOf(draft: Draft, { path }: Sheet): string {
  return draft.relative(path).replace(/^.*node_modules\//, '')
}

/** The app's values for Vibe's tokens, each with the rule that sets it. */
export function tokensSetBy(look: Look): { name: string; value: string; rule: PlacedRule }[] {
  return globalRules(look.telling)
    .filter(({ reach }) => reach === 'page')
    .flatMap((rule) => [...rule.declarations].map(([name, value]) => ({ name, value, rule })))
    .filter(({ name }) => name.startsWith('--') && tokenName.test(name.slice(2)))
}

function tokenClash(draft: Draft, look: Look): string | undefined {
  for (const { name, value, rule } of tokensSetBy(look)) {
    const where = nameOf(draft, rule.sheet)
    if (colourToken.test(name) && !isColour(value))
      return `${where} sets ${name} to "${value}", and Vibe needs a colour there`
    const position = look.layers.indexOf(rule.layer ?? '')
    if (position >= 0 && position < look.layers.indexOf('theme'))
      return `${where} sets ${name} in a layer that Vibe's tokens would override`
  }
  return undefined
}

export function themeClash(draft: Draft, { telling }: Look): string | undefined {
  for (const sheet of telling) {
    for (const [name, value] of sheet.facts.theme) {
      const colour = name.replace('--color-', '--')
      const isRecoloured = colour !== name && colourToken.test(colour) && value !== `var(${colour})`
      const isCleared =
        /^--((color|radius|text|spacing|shadow|font-weight|animate|container)-)?\*$/.test(name)
      if (isRecoloured || isCleared || (name === '--spacing' && !/^(0?\.25rem|4px)$/.test(value)))
        return `the Tailwind theme in ${nameOf(draft, sheet)} gives ${name} a meaning of its own`
    }
  }
  return undefined
}

/** Whether a rule changes how an element is laid out or painted. */
function restyles({ declarations }: PlacedRule): boolean {
  const harmless =
    /^(--|cursor|box-sizing|-|font-family|outline|scroll|border-color|transition|text-rendering|text-wrap|overflow-wrap|word-|touch-action|user-select|animation)/
  return [...declarations].some(([property, value]) =>
    property === '@apply'
      ? value
          .split(/\s+/)
          .some(
            (name) =>
              !/^(cursor|outline|scroll|antialiased|border-border|border-[a-z]+-\d|font-[a-z]+$|transition|duration)/.test(
                name,
              ),
          )
      : !harmless.test(property),
  )
}

function ruleClash(draft: Draft, rules: PlacedRule[], tags: RegExp): string | undefined {
  const rule = rules.find((each) => each.tags.some((tag) => tags.test(tag)) && restyles(each))
  return (
    rule &&
    `the rule for "${rule.selector}" in ${nameOf(draft, rule.sheet)} would restyle Vibe's components`
  )
}

/** Tailwind's layers are added above any that the app has, so its reset beats their rules. */
function layerClash(draft: Draft, look: Look): string | undefined {
  const base = look.tailwind ? look.layers.indexOf('base') : look.layers.length
  const rule = globalRules(look.telling).find(
    (each) =>
      each.reach === 'class' &&
      look.layers.slice(0, Math.max(base, 0)).includes(each.layer ?? '') &&
      restyles(each),
  )
  return (
    rule && `Tailwind's reset overrides the layer "${rule.layer}" in ${nameOf(draft, rule.sheet)}`
  )
}

/** The classes in the app's pages that only Tailwind gives a meaning. */
export function utilitiesInUse(look: Look, prefix: string, defined: string[] = []): string[] {
  const own = new Set([
    ...defined,
    ...look.sheets.flatMap(({ facts }) => facts.rules.flatMap(({ names }) => names)),
  ])
  return [...classesIn(look.allPages)].filter((name) =>
    prefix ? name.startsWith(`${prefix}:`) : isUtility(name) && !own.has(`.${name}`),
  )
}

function list(words: string[]): string {
  return new Intl.ListFormat('en-GB').format(words)
}

function strippedPages(look: Look, least: number): string | undefined {
  const kinds = [...new Set(look.pages.flatMap(({ plain }) => [...plain]))]
  if (kinds.length < least) return undefined
  return `Tailwind's reset strips the app's own ${list(kinds.slice(0, 4))}`
}

function sharedNames(draft: Draft, look: Look): string | undefined {
  const rule = globalRules(look.telling).find(({ names }) =>
    names.some((name) => name[0] === '.' && isUtility(name.slice(1))),
  )
  const name = rule?.names.find((each) => each[0] === '.' && isUtility(each.slice(1)))
  return rule && `${name} in ${nameOf(draft, rule.sheet)} is also the name of a Tailwind utility`
}

function libraryNames(look: Look, clashes: boolean): string | undefined {
  const names = look.libraries.filter((each) => each.clashes === clashes).map(({ name }) => name)
  return names.length > 0 ? `the app uses ${list(names)}` : undefined
}

/** What is sure to go wrong in a shared set-up, with the app's look or with Vibe's. */
export function findClash(draft: Draft, look: Look, prefix: string): string | undefined {
  const unlayered = globalRules(look.telling).filter(({ layer }) => layer === undefined)
  // Pages that use utilities were written for Tailwind, reset and all.
  const isForeignToTailwind = utilitiesInUse(look, prefix).length === 0
  return (
    libraryNames(look, true) ??
    themeClash(draft, look) ??
    tokenClash(draft, look) ??
    ruleClash(draft, unlayered, /^(\*|button|input|select|textarea)$/) ??
    (isForeignToTailwind
      ? (layerClash(draft, look) ??
        (prefix ? undefined : sharedNames(draft, look)) ??
        strippedPages(look, 3))
      : undefined)
  )
}

/** An app has a body of CSS beside its Tailwind once it has this many rules. */
const manyRules = 40

/** Why an app that Vibe is not yet in should get the isolated set-up, if it should. */
export function reasonToIsolate(draft: Draft, look: Look): string | undefined {
  const { telling, unread } = look
  // A Tailwind stylesheet that nothing loads and no page leans on is a leftover.
  const isInUse =
    look.tailwind?.isLoaded ||
    draft.exists('components.json') ||
    utilitiesInUse(look, '').length > 0
  const tailwind = isInUse ? look.tailwind : undefined
  const rules = globalRules(telling)
  const own = telling.filter(({ isForeign }) => !isForeign)

  if (!tailwind) {
    const styled = own.find(
      ({ facts, fault, path }) =>
        facts.rules.some(({ reach }) => reach !== 'page') ||
        (!!fault && !plainCssExtension.test(path)) ||
        /\.(sass|styl)/.test(path),
    )
    const foreign = telling.find(({ isForeign, facts }) => isForeign && facts.rules.length > 0)
    const remote = unread.find((target) => !isFont(target))
    return (
      libraryNames(look, true) ??
      libraryNames(look, false) ??
      tokenClash(draft, look) ??
      (styled && `the app has CSS of its own, such as ${nameOf(draft, styled)}`) ??
      (foreign && `the app loads ${nameOf(draft, foreign)}`) ??
      (remote && `the app loads ${remote}`) ??
      strippedPages(look, 2)
    )
  }

  const sure =
    libraryNames(look, true) ??
    themeClash(draft, look) ??
    tokenClash(draft, look) ??
    ruleClash(
      draft,
      rules.filter(({ layer }) => layer === undefined),
      /^(\*|button|input|select|textarea)$/,
    )
  const usesShadcnTokens = telling.some(({ facts }) => facts.theme.has('--color-primary'))
  if (sure || usesShadcnTokens || draft.exists('components.json')) return sure

  const hasReset = tailwind.facts.imports.some(({ target }) =>
    /^tailwindcss($|\/(index|preflight))/.test(target),
  )
  const config = telling.find(({ facts }) =>
    facts.atRules.some((rule) => rule.startsWith('@config')),
  )
  const size = rules.filter(({ sheet, reach }) => !sheet.isForeign && reach !== 'page').length
  return (
    libraryNames(look, false) ??
    (hasReset ? undefined : 'the app uses Tailwind without its reset') ??
    (config &&
      `${nameOf(draft, config)} takes its Tailwind theme from a script, which may clash`) ??
    ruleClash(
      draft,
      rules,
      /^(\*|a|button|h[1-6]|input|label|li|ol|p|select|svg|t[dhr]|table|textarea|ul)$/,
    ) ??
    (size >= manyRules ? `the app has a body of its own CSS (${size} rules)` : undefined)
  )
}
