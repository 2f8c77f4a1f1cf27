import { themeClash, tokensSetBy, utilitiesInUse } from '../../../../project/styles/clashes.ts'
import { hasOwnUtilities } from '../../../../project/styles/look.ts'
import { classesIn, isUtility, readMarkup, type Markup } from '../../../../project/styles/markup.ts'
import { resolveStyle } from '../../../../project/styles/resolve.ts'
import { readStylesheet } from '../../../../project/styles/stylesheet.ts'
import { findClassLists } from '../../../../transform/class-lists.ts'
import { applyEdits, type Edit } from '../../../../transform/edits.ts'
import { tokenName } from '../../../../transform/isolate/tokens.ts'
import { scriptSpans } from '../../../../transform/scripts.ts'
import { removeImports } from '../../../../transform/stylesheet.ts'
import { appsPrefix, type Styling } from './choice.ts'

const isTokens = (target: string): boolean => target.endsWith('/tokens/tokens.css')
const onVibeTag =
  /<(Lazy)?Vibe[A-Z](?:"[^"]*"|'[^']*'|[^'">])*>|<vibe-(?:"[^"]*"|'[^']*'|[^'">])*>/g

/** The classes that the app's libraries define, some of which Tailwind has too. */
function libraryClasses({ app, look }: Styling): string[] {
  return look.libraries.flatMap(({ css }) => {
    const file = css && resolveStyle(app, [], css, app.draft.root)
    return file ? readStylesheet(app.draft, file).rules.flatMap(({ names }) => names) : []
  })
}

/** Whether a page's script holds utilities, which may be meant for any element. */
function hasUtilityInScript({ path, text }: Markup, prefix: string): boolean {
  if (!path.endsWith('.vue') || !text.includes(':class')) return false
  const scripts = scriptSpans(text, path)
  return findClassLists(text, path)
    .filter(({ start }) => scripts.some((script) => start > script.start && start < script.end))
    .flatMap(({ start, end }) => text.slice(start, end).split(/\s+/))
    .some((name) => (prefix ? name.startsWith(`${prefix}:`) : name && isUtility(name)))
}

/** Whether anything but Vibe's components is styled by the app's Tailwind. */
function needsTailwind(styling: Styling, utilities: Set<string>): boolean {
  const {
    app: { draft },
    look,
  } = styling
  const isConfigured = look.sheets.some(
    ({ isForeign, facts }) =>
      !isForeign &&
      (facts.atRules.some((rule) =>
        /^@(theme|plugin|config|utility|(custom-)?variant)\b/.test(rule),
      ) ||
        facts.rules.some(({ declarations }) => declarations.has('@apply'))),
  )
  if (look.libraries.some(({ tailwind }) => tailwind === 'extends')) return true
  if (hasOwnUtilities(look)) return false

  const others = look.allPages.map(({ path, text }) =>
    readMarkup(path, text.replace(onVibeTag, '')),
  )
  return (
    isConfigured ||
    look.pages.some((page) => hasUtilityInScript(page, appsPrefix(look))) ||
    draft.exists('components.json') ||
    [...classesIn(others)].some((name) => utilities.has(name))
  )
}

/** Gives Vibe's prefix to the utilities that the app's pages pass to Vibe's components. */
function prefixPassedClasses(
  { app: { draft }, look }: Styling,
  utilities: Set<string>,
  prefix: string,
): void {
  const old = appsPrefix(look)
  for (const { path, text } of look.allPages) {
    const tags = [...text.matchAll(onVibeTag)]
    if (tags.length === 0 || !path.endsWith('.vue')) continue
    const edits = findClassLists(text, path)
      .filter(
        ({ start, bareKey }) =>
          !bareKey && tags.some(({ index, 0: tag }) => start > index && start < index + tag.length),
      )
      .map((list): Edit => ({
        ...list,
        text: text
          .slice(list.start, list.end)
          .replace(/\S+/g, (name) =>
            utilities.has(name) ? `${prefix}:${name.slice(old ? old.length + 1 : 0)}` : name,
          ),
      }))
    draft.write(path, applyEdits(text, edits))
  }
}

/** The app's classes that only the tokens' part of Tailwind's theme gives a meaning. */
function tokenClasses({ app: { draft }, look }: Styling, tokensFile: string): string[] {
  const values = [...readStylesheet(draft, tokensFile).theme.keys()]
    .filter((name) => !/^--radius-(sm|md|lg|xl)$/.test(name))
    .filter((name) => !look.sheets.some(({ facts }) => facts.theme.has(name)))
    .map((name) => name.replace(/^--(font-weight|transition-duration|[a-z]+)-/, ''))
  const applied = look.sheets.flatMap(({ facts }) =>
    facts.rules.flatMap(({ declarations }) => declarations.get('@apply')?.split(/\s+/) ?? []),
  )
  const used = new RegExp(`(^|:)(focus-ring|[a-z]+-(${values.join('|')}))(/\\d+)?$`)
  return [...new Set([...classesIn(look.allPages), ...applied])].filter((name) => used.test(name))
}

/** Takes out of the app's stylesheet what only the shared set-up needed there. */
export function leaveSharedStylesheet(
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
  const css = draft.read(file)
  if (css === undefined) return
  const name = draft.relative(file)
  const utilities = new Set(utilitiesInUse(look, appsPrefix(look), libraryClasses(styling)))

  if (!needsTailwind(styling, utilities)) {
    if (!hasOwnUtilities(look)) prefixPassedClasses(styling, utilities, prefix)
    draft.write(
      file,
      removeImports(css, (target) => isTokens(target) || target === 'tailwindcss'),
    )
    findings.notes.push(`Tailwind and its reset are gone from ${name}, since only Vibe used them.`)
    return
  }

  const borrowed = tokenClasses(styling, tokensFile)
  const hasOwnColours =
    look.libraries.some(({ clashes, tailwind }) => clashes && tailwind === 'extends') ||
    themeClash(draft, look)
  if (borrowed.length === 0 || hasOwnColours) draft.write(file, removeImports(css, isTokens))
  findings.notes.push(
    borrowed.length > 0 && !hasOwnColours
      ? `${name} still imports Tailwind and the tokens, since your pages use classes such as ${borrowed[0]}.`
      : `${name} still imports Tailwind, with its reset, since your pages use it.`,
  )
  const lost = hasOwnColours
    ? borrowed.filter((each) =>
        /-(foreground|background|card|popover|destructive|subtle|control)|focus-ring/.test(each),
      )
    : []
  if (lost.length > 0)
    findings.notes.push(
      `These classes in your pages came from Vibe's tokens, and now need "${prefix}:": ${lost.join(', ')}.`,
    )
}

/** CSS that keeps the tokens' old names for the app's own rules, which go on using them. */
export function oldTokenNames({ app: { draft }, look }: Styling): string[] {
  const texts = [...look.sheets.filter(({ isForeign }) => !isForeign), ...look.allPages].map(
    ({ path }) => draft.read(path) ?? '',
  )
  const used = texts.flatMap((text) =>
    [...text.matchAll(/\(--([\w-]+)[,)]/g)].map(([, name = '']) => name),
  )
  const lines = [...new Set(used)]
    .filter(
      (name) =>
        tokenName.test(name) &&
        !texts.some((text) => text.includes(`--${name}:`)) &&
        !tokensSetBy(look).some((each) => each.name === `--${name}`),
    )
    .map((name) => `\t--${name}: var(--vibe-${name});\n`)
  if (lines.length === 0) return []
  return [
    `/* The app's own CSS uses these tokens by their shared names. */\n:root,\n.dark,\n.light {\n${lines.join('')}}`,
  ]
}
