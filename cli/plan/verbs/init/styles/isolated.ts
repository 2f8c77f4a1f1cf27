import { basename, dirname } from 'node:path'
import { relativeImport } from '../../../../project/paths.ts'
import { bareChannels, tokensSetBy } from '../../../../project/styles/clashes.ts'
import { globalRules, isFullyRead, pageValue, type Look } from '../../../../project/styles/look.ts'
import { readStylesheet } from '../../../../project/styles/stylesheet.ts'
import { isTailwind } from '../../../../transform/css-facts.ts'
import { layerOf } from '../../../../transform/isolate/styles.ts'
import { defineDarkVariant } from '../../../../transform/isolate/tokens.ts'
import { appendBlock, ensureImports, ensureTailwind } from '../../../../transform/stylesheet.ts'
import type { Styling } from './choice.ts'
import { followMovedFile } from './moved.ts'

/**
 * Vibe goes above the app's layers, which may style tags. Where one of them holds utilities, it
 * goes just under those, so that they win on a Vibe component.
 */
function chooseLayer({ layers }: Look): string {
  // Vuetify's utilities are in sublayers, which a new one would go above.
  const host =
    layers.find((name) => name === 'vuetify-overrides') ??
    layers.findLast((name) => name.includes('utilit'))
  return host ? `${host}.vibe` : 'vibe'
}

/** Has Vibe's own stylesheet import Tailwind without its reset, the tokens, and the isolation. */
export function planIsolatedStylesheet(
  styling: Styling,
  file: string,
  vibeFiles: string[],
  prefix: string,
  takesAppsTokens: boolean,
): void {
  const {
    app: { draft },
    look,
  } = styling
  const facts = readStylesheet(draft, file)
  const isNew = !facts.imports.some(isTailwind)
  const layer = isNew ? chooseLayer(look) : layerOf(facts)

  let css = vibeFiles.reduce(
    (text, each) => followMovedFile(draft, file, text, each),
    draft.read(file) ?? '',
  )
  if (isNew) {
    css = appendBlock(
      css,
      "/* Vibe's own stylesheet. It styles Vibe's components, and nothing else in the app. */",
    )
    if (look.layers.length > 0)
      css = appendBlock(
        css,
        `/* The app's layers, so that they keep their order whichever file loads first. */\n@layer ${look.layers.join(', ')};`,
      )
  }

  const local = (name: string, options = ''): { target: string; options: string }[] => {
    const path = vibeFiles.find((each) => basename(each) === name)
    if (!path) return []
    // The user may have written the import through an alias.
    const written = facts.imports.find(
      ({ target }) =>
        !target.startsWith('.') && target.endsWith(`/${basename(dirname(path))}/${name}`),
    )
    return [{ target: written?.target ?? relativeImport(dirname(file), path), options }]
  }
  css = ensureImports(css, [
    { target: 'tailwindcss/theme.css', options: ` layer(vibe-theme) prefix(${prefix})` },
    ...local('theme.css'),
    ...local('tokens.css'),
    // Inside the utilities' layer it stays below them, even where critical CSS reorders layers.
    ...local('reset.css', ` layer(${layer}.reset)`),
    { target: 'tailwindcss/utilities.css', options: ` layer(${layer})` },
    ...local('shield.css'),
  ])

  css = ensureTailwind(css, prefix)
  const found = facts.imports.find((each) => isTailwind(each) && each.prefix)?.prefix ?? prefix
  if (found !== prefix) {
    styling.findings.warnings.push(
      `${draft.relative(file)} gives Tailwind the prefix "${found}", and Vibe's items have "${prefix}". Change it to prefix(${prefix}).`,
    )
  }

  const blocks = isNew
    ? [
        ...systemDarkMode(styling),
        ...pageFont(look),
        ...(takesAppsTokens ? appsTokens(styling) : []),
      ]
    : []
  draft.write(file, blocks.reduce(appendBlock, css))
  warnOfShieldedRules(styling, layer, draft.relative(file))
}

/** Has Vibe turn dark with the system, where the app's own pages do. */
function systemDarkMode({ app: { draft }, look }: Styling): string[] {
  const rules = globalRules(look.sheets).filter(({ reach }) => reach === 'page')
  const isByClass = rules.some(({ sheet, names }) => !sheet.isForeign && names.includes('.dark'))
  const isByQuery = rules.some(
    ({ sheet, isConditional, declarations }) =>
      /light\s+dark|dark\s+light/.test(declarations.get('color-scheme') ?? '') ||
      (isConditional &&
        sheet.facts.atRules.some((rule) => /prefers-color-scheme:\s*dark/.test(rule)) &&
        [...declarations.keys()].some((name) => /^(--|background|color)/.test(name))),
  )
  // daisyUI does unless it is given themes, and then if one of them is marked for it.
  const isByDaisy = look.sheets.some(({ path }) =>
    /@plugin\s+["']daisyui["']\s*(;|\{(?![^}]*themes)|\{[^}]*--prefersdark)/.test(
      draft.read(path) ?? '',
    ),
  )
  if (isByClass || !(isByQuery || isByDaisy)) return []
  return [`/* The app turns dark with the system, so Vibe does too. */\n${defineDarkVariant(true)}`]
}

/** Overlays are children of the body, so a font that is set further in, or not at all, is named. */
function pageFont(look: Look): string[] {
  const isUnknown = look.libraries.length > 0 || look.tailwind || !isFullyRead(look)
  if (pageValue(look, /^(font|font-family|@apply)$/, /^(html|:root|body)$/)) return []

  const inner = pageValue(look, /^font-family$/, /^(\*|#app|#__nuxt)$/)
  if (inner ? /[$@]|#\{/.test(inner) : isUnknown) return []
  const font =
    inner?.replace(/\s+/g, ' ').replace(' !important', '') ?? 'ui-sans-serif, system-ui, sans-serif'
  return [
    `/* The body has no font for Vibe's components to inherit. */\n:root {\n\t--vibe-page-font: ${font};\n}`,
  ]
}

/** Has Vibe's tokens follow the app's variables of the same names. */
function appsTokens({ look }: Styling): string[] {
  const values = new Map<string, string>()
  for (const { name, value, rule } of tokensSetBy(look)) {
    if (rule.sheet.isForeign) continue
    // Bare channels are HSL if they have percentages, as in shadcn's older themes.
    const color = bareChannels.test(value) ? (value.includes('%') ? 'hsl' : 'rgb') : undefined
    const isList = /^\S+\s/.test(value.replace(/\(.*\)/s, '')) && !/typeface|elevation/.test(name)
    if (color) values.set(name, `${color}(var(${name}))`)
    else if (!isList) values.set(name, `var(${name})`)
  }
  const lines = [...values].map(([name, value]) => `\t--vibe-${name.slice(2)}: ${value};\n`)
  if (lines.length === 0) return []
  return [`/* Vibe follows the app's theme. */\n:root,\n.dark {\n${lines.join('')}}`]
}

function warnOfShieldedRules(
  { app: { draft }, findings, look }: Styling,
  layer: string,
  file: string,
): void {
  const rule = globalRules(look.telling).find(
    ({ names, layer: own, declarations, selector }) =>
      own === undefined &&
      /^\.vibe-/.test(names.at(-1) ?? '') &&
      !/\s\S*$/.test(selector.slice(selector.lastIndexOf('.vibe-'))) &&
      [...declarations].some(
        ([name, value]) => !name.startsWith('--') && !value.endsWith('!important'),
      ),
  )
  if (!rule) return
  findings.warnings.push(
    `The rule for "${rule.selector}" in ${draft.relative(rule.sheet.path)} does not reach an isolated component. Move it to the end of ${file}, inside "@layer ${layer} { }".`,
  )
}
