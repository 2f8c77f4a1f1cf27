import type { ItemFont } from '../../registry/schema.ts'
import type { ItemStyles } from './flatten.ts'

// Fields that shadcn's CLI turns into CSS by itself, as the `cssVars` and `css` that they stand for.

type Table = Record<string, unknown>

export interface ConvertedConfig extends Required<ItemStyles> {
  /** The parts that have no CSS form, as paths such as `content` or `theme.container`. */
  skipped: string[]
}

/** The part of Tailwind 4's theme that took the place of each in Tailwind 3's. */
const namespaces: Record<string, string> = {
  colors: 'color',
  animation: 'animate',
  fontFamily: 'font',
  fontSize: 'text',
  fontWeight: 'font-weight',
  letterSpacing: 'tracking',
  lineHeight: 'leading',
  borderRadius: 'radius',
  boxShadow: 'shadow',
  dropShadow: 'drop-shadow',
  spacing: 'spacing',
  screens: 'breakpoint',
  blur: 'blur',
  aspectRatio: 'aspect',
  transitionTimingFunction: 'ease',
  transitionDuration: 'transition-duration',
  backgroundImage: 'background-image',
  zIndex: 'z-index',
}

const isTable = (value: unknown): value is Table =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

function variablesOf(name: string, value: unknown): [string, string][] {
  if (isTable(value))
    return Object.entries(value).flatMap(([key, each]) =>
      variablesOf(key === 'DEFAULT' ? name : `${name}-${key.replace('.', '_')}`, each),
    )
  // A font size may come with its line height.
  if (name.startsWith('text-') && Array.isArray(value)) {
    const height: unknown = isTable(value[1]) ? value[1].lineHeight : value[1]
    return [
      ...variablesOf(name, value[0]),
      ...(height ? variablesOf(`${name}--line-height`, height) : []),
    ]
  }
  return [
    [
      name,
      [value]
        .flat(2)
        .filter((each) => !isTable(each))
        .join(', '),
    ],
  ]
}

/** An item's `tailwind.config`, which is written for Tailwind 3. */
export function convertTailwindConfig({ theme, plugins, ...rest }: Table): ConvertedConfig {
  const variables: [string, string][] = []
  const css: Table = {}
  const skipped = Object.keys(rest)

  const { extend, ...replaced } = isTable(theme) ? theme : {}
  for (const [key, value] of [replaced, extend].filter(isTable).flatMap(Object.entries)) {
    const namespace = Object.hasOwn(namespaces, key) ? namespaces[key] : undefined
    if (namespace && isTable(value)) variables.push(...variablesOf(namespace, value))
    else if (key === 'keyframes' && isTable(value))
      for (const [name, steps] of Object.entries(value)) css[`@keyframes ${name}`] = steps
    else skipped.push(`theme.${key}`)
  }
  for (const plugin of Array.isArray(plugins) ? plugins : []) {
    const name = /^(?:require\(\s*["'])?([@\w][\w./-]*)(?:["']\s*\))?$/.exec(String(plugin))?.[1]
    if (name) css[`@plugin "${name}"`] = {}
    else skipped.push('plugins')
  }
  return { cssVars: { theme: Object.fromEntries(variables) }, css, skipped: [...new Set(skipped)] }
}

/** The `font` of the item `name`. Its files come from npm, as they do for shadcn outside Next.js. */
export function convertFont(name: string, font: ItemFont): Required<ItemStyles> {
  const { family, variable = '--font-sans', selector } = font
  const bare = name.replace(/^(.*\/)?(font-)?(heading-)?/, '')
  const dependency = (font.dependency ?? `@fontsource-variable/${bare}`).replace(/(?<=.)@.*/, '')
  const target = selector ?? (/^--font-(sans|serif|mono)$/.test(variable) ? 'html' : undefined)
  return {
    cssVars: { theme: { [variable]: family } },
    css: {
      [`@import "${dependency}"`]: {},
      ...(target && { '@layer base': { [target]: { 'font-family': family } } }),
    },
  }
}
