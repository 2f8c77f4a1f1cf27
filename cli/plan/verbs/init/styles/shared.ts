import { dirname, resolve } from 'node:path'
import { relativeImport } from '../../../../project/paths.ts'
import { tokensSetBy } from '../../../../project/styles/clashes.ts'
import { globalRules, type Look } from '../../../../project/styles/look.ts'
import { classesIn } from '../../../../project/styles/markup.ts'
import { readStylesheet } from '../../../../project/styles/stylesheet.ts'
import { isTailwind, type CssFacts } from '../../../../transform/css-facts.ts'
import {
  appendBlock,
  ensureTailwind,
  ensureTokensImport,
  importIntoBaseLayer,
} from '../../../../transform/stylesheet.ts'
import { inheritsTailwind, tailwindChain, type Styling } from './choice.ts'
import { followMovedFile } from './moved.ts'

/** An unlayered `*` rule beats every utility that sets the same property. */
function hasUniversalReset({ rules }: CssFacts): boolean {
  return rules.some(
    ({ selector, layer, declarations }) =>
      selector === '*' &&
      layer === undefined &&
      [...declarations.keys()].some((property) => /^(margin|padding|font)/.test(property)),
  )
}

/** Has the app's stylesheet import Tailwind and the tokens. */
export function planSharedStylesheet(
  styling: Styling,
  file: string,
  tokensFile: string,
  prefix: string,
): void {
  const {
    app: { draft },
    findings,
    look,
  } = styling
  const facts = readStylesheet(draft, file)
  const original = draft.read(file) ?? ''
  const tailwind = facts.imports.filter(isTailwind)
  const inherits = tailwind.length === 0 && inheritsTailwind(look, file)
  const local = look.sheets.filter(({ importer }) => importer?.sheet.path === file)

  let css = followMovedFile(
    draft,
    file,
    inherits ? original : ensureTailwind(original, prefix),
    tokensFile,
  )
  const hasTokens = facts.imports.some(
    ({ target }) =>
      target.endsWith('/tokens/tokens.css') &&
      (!target.startsWith('.') || resolve(dirname(file), target) === tokensFile),
  )
  if (!hasTokens) {
    const through = tailwindChain(look).find(({ importer }) => importer?.sheet.path === file)
    css = ensureTokensImport(
      css,
      relativeImport(dirname(file), tokensFile),
      through?.importer?.target,
    )
  }
  if (tailwind.length === 0 && !inherits) {
    for (const { importer, layer, facts: imported } of local)
      if (importer && layer === undefined && hasUniversalReset(imported))
        css = importIntoBaseLayer(css, importer.target)
  }
  if (css === original) return

  const isFirstTime = !facts.imports.some(({ target }) => target.endsWith('/tokens/tokens.css'))
  draft.write(file, (isFirstTime ? keepers(look) : []).reduce(appendBlock, css))
  if (tailwind.length > 0 && !tailwind.some((each) => each.prefix === prefix)) {
    findings.warnings.push(
      `Tailwind now has the prefix "${prefix}", so your own classes need "${prefix}:" too.`,
    )
  }
  const followsSystem = ({ atRules }: CssFacts): boolean =>
    atRules.some((rule) => /prefers-color-scheme:\s*dark/.test(rule))
  if ([facts, ...local.map((sheet) => sheet.facts)].some(followsSystem)) {
    findings.notes.push(
      'Vibe turns dark with class="dark" on <html>. `vibe add theme-provider` makes it follow the system.',
    )
  }
}

const tailwindRadii = { sm: '0.25rem', md: '0.375rem', lg: '0.5rem', xl: '0.75rem' }

/** CSS that holds the few things which the tokens would change in pages that the app already has. */
function keepers(look: Look): string[] {
  const rules = globalRules(look.telling)
  const blocks: string[] = []

  const hasDarkMode =
    rules.some(({ names }) => names.includes('.dark')) ||
    look.telling.some(({ facts }) =>
      facts.atRules.some((rule) => /^@custom-variant dark .*\.dark/.test(rule)),
    )
  const setsScheme = rules.some(
    ({ declarations }) =>
      declarations.has('color-scheme') || /\bscheme-/.test(declarations.get('@apply') ?? ''),
  )
  if (hasDarkMode && !setsScheme) {
    blocks.push(
      "/* Without this, Vibe's tokens turn scrollbars and native controls dark in dark mode. */\n@layer base {\n\t.dark {\n\t\tcolor-scheme: inherit;\n\t}\n}",
    )
  }

  const radius = tokensSetBy(look).findLast(({ name }) => name === '--radius')?.value ?? '0.5rem'
  const classes = [...classesIn(look.allPages)]
  const moved = Object.entries(tailwindRadii).filter(
    ([size]) =>
      !/^(0?\.5rem|8px)$/.test(radius) &&
      !look.telling.some(({ facts }) => facts.theme.has(`--radius-${size}`)) &&
      classes.some((name) => name.includes('rounded-') && name.endsWith(`-${size}`)),
  )
  if (moved.length > 0) {
    const lines = moved.map(([size, value]) => `\t--radius-${size}: ${value};\n`).join('')
    blocks.push(
      `/* Without this, Vibe's tokens work these out from --radius. */\n@theme {\n${lines}}`,
    )
  }
  return blocks
}
