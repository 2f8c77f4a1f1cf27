import { basename } from 'node:path'
import { readCss } from '../css-facts.ts'
import { applyPrefix } from '../prefix.ts'
import { isScriptFile } from '../scripts.ts'
import { styleBlocks } from '../style-blocks.ts'
import type { StyleRule } from '../item-styles/rules.ts'
import { readSelector } from '../selectors.ts'
import { markElements, markInCn } from './marks.ts'
import { confineTokens, isolateValues, type Isolation, type ItemVariables } from './tokens.ts'

export interface ItemText {
  files: { source: string; content: string }[]
  /** The CSS that the item and those it needs add to the stylesheet. */
  styles: StyleRule[]
  /** It is from Vibe's own registry. */
  isVibes: boolean
}

/** The classes that an item's own CSS defines, which are no utilities and take no prefix. */
export function plainClassesOf({ files, styles, isVibes }: ItemText): Set<string> {
  if (isVibes) return new Set()
  const sheets = files.flatMap(({ source, content }) =>
    source.endsWith('.css') ? { text: content, language: 'css' } : styleBlocks(content, source),
  )
  const names = [
    ...sheets.flatMap(({ text, language }) => readCss(text, language).rules),
    ...styles.flatMap(({ within }) =>
      within
        .filter((each) => each[0] !== '@')
        .flatMap((each) => each.split(','))
        .map(readSelector),
    ),
  ].flatMap((rule) => rule.names)
  return new Set(names.filter((name) => name.startsWith('.')).map((name) => name.slice(1)))
}

/** The variables that some CSS defines. */
export function variablesOf(styles: StyleRule[]): ItemVariables {
  const inBlocks = (header: RegExp): string[] =>
    styles.flatMap(({ name, within }) =>
      name.startsWith('--') && header.test(within.at(-1) ?? '') ? name.slice(2) : [],
    )
  return {
    page: new Set(inBlocks(/^(:root|\.dark)$/).filter((name) => !name.startsWith('vibe-'))),
    theme: new Set(inBlocks(/^@theme/)),
  }
}

/** Gives the function that takes a file of an item, edited or not, into an isolated set-up. */
export function isolator(
  item: ItemText,
  isolation: Isolation,
): (text: string, path: string, usersClasses?: string[]) => string {
  const { prefix } = isolation
  const plain = plainClassesOf(item)
  const variables = variablesOf(item.styles)
  const index = item.files.find(({ source }) => /(^|\/)index\.[jt]s$/.test(source))

  return (source, path, usersClasses = []) => {
    const unprefixed = new Set([...plain, ...usersClasses])
    let text = isolateValues(applyPrefix(source, path, prefix, unprefixed), isolation, variables)
    if (item.isVibes) {
      // Themes name their tokens at run time, and the reset finds Vibe's elements by the prefix.
      text = text.replaceAll('--${', '--vibe-${').replaceAll("*='vb:'", `*='${prefix}:'`)
      // The app has a light or dark mode already, which a theme provider follows until told otherwise.
      text = text.replace(/(pageThemeDefaults\b[^]*?\bdefaultMode: )(['"])system\2/, '$1undefined')
      if (basename(path) === 'tokens.css') return confineTokens(text)
    }
    if (isScriptFile(path)) return markInCn(text, prefix)
    if (!path.endsWith('.vue')) return text

    const isExported = !index || index.content.includes(`/${basename(path)}`)
    return markElements(text, path, prefix, isExported && !/\b(props|rest)\.class\b/.test(text))
  }
}
