import postcss from 'postcss'
import { indentUnit } from '../lists.ts'
import { appendBlock } from '../stylesheet.ts'
import type { ThemeTokens } from '../theme/types.ts'

/** How an isolated set-up writes its items. */
export interface Isolation {
  prefix: string
  /** The app's root font size in pixels, where it is not 16. */
  rem?: number
}

const colour = '(card|popover|secondary|muted|accent|primary|destructive|success|warning|info)'

/** Vibe's tokens and shadcn's, without their dashes. A test holds this to the catalogue. */
export const tokenName = new RegExp(
  `^(${[
    `${colour}(-foreground)?`,
    'background|foreground|border|input|ring|backdrop|typeface',
    'subtle-mix|ink|wash|is-dark|readable|if-(light|dark)',
    'elevation-(control|raised|overlay)|((button|control|surface)-)?radius',
    'control-(height(-sm|-lg)?|font-size|font-weight)|focus-ring-(width|offset)',
    // These also stand unfinished, in a selector or before a number that a script adds.
    'motion-(fast|normal|ease)?|chart-\\d?',
    'sidebar(-(background|foreground|border|ring|(primary|accent)(-foreground)?))?',
  ].join('|')})$`,
)

/** Tailwind puts the prefix in its theme's variables too. */
const themeVariable =
  /(?<=\(\s*)--(spacing(?=\))|(?:color|radius|text|shadow|container|font(?=-(?:sans|serif|mono|weight))|breakpoint|leading|tracking)-[\w-]+(?=[,)]))/g

/** The variables that an item's CSS defines, without their dashes. */
export interface ItemVariables {
  /** Those for the whole page. */
  page: Set<string>
  /** Those in Tailwind's theme. */
  theme: Set<string>
}

/** Any other `--color-*` is one that the code sets by itself, as a chart does for each series. */
function isThemeColor(name: string): boolean {
  const role = name.replace(/-(hover|active|subtle)(-foreground)?$/, '')
  return tokenName.test(role) || /^(black|white|[a-z]+-\d{2,3})$/.test(name)
}

/** Gives the uses of Tailwind's theme variables its prefix. */
export function prefixThemeVariables(text: string, prefix: string, own?: ItemVariables): string {
  return text.replace(themeVariable, (variable, name: string) => {
    const isKnown =
      !name.startsWith('color-') || own?.theme.has(name) || isThemeColor(name.slice(6))
    return isKnown && !own?.page.has(name) ? `--${prefix}-${name}` : variable
  })
}

/** Gives tokens the names that cannot clash, and sizes in rem the size that they have elsewhere. */
export function isolateValues(
  text: string,
  { prefix, rem }: Isolation,
  own?: ItemVariables,
): string {
  const apart = text.replace(/(?<![\w-])--([a-z][\w-]*)/g, (variable, name: string) =>
    tokenName.test(name) || own?.page.has(name) ? `--vibe-${name}` : variable,
  )
  const renamed = prefixThemeVariables(apart, prefix, own)
  if (!rem) return renamed
  // A media query's rem is the browser's, whatever the app sets.
  return renamed.replace(
    /(?<![\d.]|(?:^|[\s'"`:])(?:min|max)-\[)(\d*\.?\d+)rem(?![a-z])/g,
    (_, amount: string) => `${Number(((Number(amount) * 16) / rem).toFixed(4))}rem`,
  )
}

export function isolateTheme(tokens: ThemeTokens, isolation: Isolation): ThemeTokens {
  const isolate = (values: Record<string, string> = {}): Record<string, string> =>
    Object.fromEntries(
      Object.entries(values).map(([name, value]) => [
        isolateValues(`--${name}`, isolation).slice(2),
        isolateValues(value, isolation),
      ]),
    )
  return { light: isolate(tokens.light), dark: isolate(tokens.dark), theme: isolate(tokens.theme) }
}

/** The variant that holds the dark tokens. A variant, since a selector cannot ask a media query. */
export const darkVariant = 'vibe-dark'

/** How CSS frameworks say that the page is dark. */
const darkSelectors = [
  '.dark',
  "[data-theme='dark']",
  "[data-bs-theme='dark']",
  '.v-theme--dark',
  '.body--dark',
  // Overlays are outside the element that the app is mounted on.
  'body:has(#app.dark, #app > :is(.dark, .v-theme--dark):only-child) > :not(#app, :has(#app))',
]

/** The variant's definition, with a tab for each step of indentation. */
export function defineDarkVariant(followsSystem: boolean): string {
  const bySystem = [
    '\t@media (prefers-color-scheme: dark) {',
    "\t\t&:root:not(.light, [data-theme='light'], [data-bs-theme='light']) {\n\t\t\t@slot;\n\t\t}",
    '\t}',
  ]
  return [
    `@custom-variant ${darkVariant} {`,
    `\t&:is(\n\t\t${darkSelectors.join(',\n\t\t')}\n\t) {\n\t\t@slot;\n\t}`,
    ...(followsSystem ? bySystem : []),
    '}',
  ].join('\n')
}

/** Leaves the tokens' stylesheet with nothing but variables to give the app's elements. */
export function confineTokens(css: string): string {
  const root = postcss.parse(css)
  // The app may have a layer called `theme`, whose place in the order must stay.
  root.walkAtRules(
    'layer',
    (rule) => void (rule.params = rule.params.replace(/^theme$/, 'vibe-$&')),
  )
  root.walkDecls('color-scheme', (declaration) => void (declaration.prop = '--vibe-color-scheme'))
  const unit = indentUnit(css)
  root.walkRules('.dark', (rule) => {
    const indent = /[ \t]*$/.exec(rule.raws.before ?? '')?.[0] ?? ''
    const block = rule.clone({ selector: `@variant ${darkVariant}` }).toString()
    const nested = `* {\n${indent}${unit}${block.replace(/\n(?=.)/g, `\n${unit}`)}\n${indent}}`
    rule.replaceWith(postcss.parse(`${rule.raws.before ?? ''}${nested}`).nodes)
  })
  root.walkRules('body', (rule) => {
    // The reset sets the font where Vibe begins. Whatever else is here is the user's.
    rule.walkDecls('font-family', (font) => void (font.value.includes('typeface') && font.remove()))
    if (rule.nodes.length > 0) return
    if (rule.prev()?.type === 'comment') rule.prev()?.remove()
    rule.remove()
  })
  return appendBlock(
    root.toString(),
    `/* When the tokens above turn dark. */\n${defineDarkVariant(false)}`,
  )
}
