import type { CssFacts } from '../css-facts.ts'
import { prefixClasses } from '../prefix.ts'
import { narrowSelector, readSelector } from '../selectors.ts'
import type { StyleRule } from '../style-rules.ts'
import { ownClass } from './marks.ts'
import { isolateValues, type Isolation } from './tokens.ts'

/** The cascade layers that hold Vibe's reset and its utilities. */
export interface Layers {
  reset: string
  utilities: string
}

/** The layers that Vibe's own stylesheet imports into. */
export function layersOf({ imports }: CssFacts): Layers {
  const layerOf = (file: string): string | undefined =>
    imports.find(({ target }) => target.endsWith(file))?.layer
  return {
    reset: layerOf('/reset.css') ?? 'vibe-reset',
    utilities: layerOf('tailwindcss/utilities.css') ?? 'vibe',
  }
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
  layers: Layers,
  variables: Set<string>,
): IsolatedStyles {
  const { prefix } = isolation
  const rename = (text: string): string => isolateValues(text, isolation, variables)
  const dropped = new Set<string>()

  const rules = styles.flatMap(({ within, name, value }): StyleRule[] => {
    const isKeyframes = within.some((header) => header.startsWith('@keyframes'))
    const isUtility = within.some((header) => header.startsWith('@utility'))
    const at = isKeyframes || isUtility ? -1 : within.findIndex((header) => header[0] !== '@')
    const selector = within[at]
    const reaches = selector?.split(',').map((each) => readSelector(each.trim()).reach) ?? []
    if (selector && reaches.includes('page') && !name.startsWith('--')) {
      dropped.add(selector)
      return []
    }

    const headers = within.map((header, index) => {
      if (index === at && reaches.includes('tag'))
        return narrowSelector(header, `[class*='${prefix}:'], .${ownClass}`)
      if (/^@layer (base|components)$/.test(header)) return `@layer ${layers.reset}`
      return header === '@layer utilities' ? `@layer ${layers.utilities}` : header
    })
    const applied = /^@apply\s+(.*)/s.exec(name)?.[1]
    return [
      {
        within: headers,
        name: rename(applied ? `@apply ${prefixClasses(applied, prefix)}` : name),
        ...(value !== undefined && { value: rename(value) }),
      },
    ]
  })
  return { rules, dropped: [...dropped] }
}
