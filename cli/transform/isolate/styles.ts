import type { CssFacts } from '../css-facts.ts'
import { prefixClasses } from '../prefix.ts'
import { narrowSelector, readSelector } from '../selectors.ts'
import type { StyleRule } from '../item-styles/rules.ts'
import { wholeBlock } from '../item-styles/units.ts'
import { ownClass } from './marks.ts'
import { isolateValues, tokenName, type Isolation, type ItemVariables } from './tokens.ts'

/** The cascade layer that holds Vibe's utilities, as its stylesheet has it. */
export function layerOf({ imports }: CssFacts): string {
  return imports.find(({ target }) => target === 'tailwindcss/utilities.css')?.layer ?? 'vibe'
}

export interface IsolatedStyles {
  rules: StyleRule[]
  /** Selectors that style the page itself, whose rules were left out. */
  dropped: string[]
}

/** Another registry's CSS, made to reach Vibe's elements and none of the app's. */
export function isolateStyles(
  styles: StyleRule[],
  isolation: Isolation,
  layer: string,
  variables: ItemVariables,
): IsolatedStyles {
  const { prefix } = isolation
  const rename = (text: string): string => isolateValues(text, isolation, variables)
  const dropped = new Set<string>()

  const rules = styles.flatMap((rule): StyleRule[] => {
    const { within, name, value } = rule
    const isNamed = within.some((header) => wholeBlock.test(header))
    const at = isNamed ? -1 : within.findIndex((header) => header[0] !== '@')
    const selector = within[at]
    const reaches = selector?.split(',').map((each) => readSelector(each.trim()).reach) ?? []
    if (selector && reaches.includes('page') && !name.startsWith('--')) {
      dropped.add(selector)
      return []
    }

    const headers = within.map((header, index) => {
      if (index === at && reaches.includes('tag'))
        return narrowSelector(header, `[class*='${prefix}:'], .${ownClass}`)
      if (/^@layer (base|components)$/.test(header)) return `@layer ${layer}.reset`
      return header === '@layer utilities' ? `@layer ${layer}` : header
    })
    const applied = /^@apply\s+(.*)/s.exec(name)?.[1]
    // In the theme, the name is what makes the utility, and Tailwind prefixes it.
    const makesUtility = within[0]?.startsWith('@theme') && !tokenName.test(name.slice(2))
    const written = applied ? `@apply ${prefixClasses(applied, prefix)}` : name
    return [
      {
        ...rule,
        within: headers,
        name: makesUtility ? written : rename(written),
        ...(value !== undefined && { value: rename(value) }),
      },
    ]
  })
  return { rules, dropped: [...dropped] }
}
