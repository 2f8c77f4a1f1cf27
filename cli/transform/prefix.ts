import postcss from 'postcss'
import { findClassLists } from './class-lists.ts'
import { applyEdits, insertion, type Edit } from './edits.ts'
import { isScriptFile } from './scripts.ts'
import { styleBlocks } from './style-blocks.ts'
import { calleeOf, keyOf, parseScript, spanOf, visit } from './syntax.ts'

/** Classes that are hooks for the user's CSS and for the colour mode, not Tailwind utilities. */
export const markerClass = /^(vibe-.*|dark|light)$/

/** A list of classes with the prefix on each utility. `plain` are classes that some CSS defines. */
export function prefixClasses(classes: string, prefix: string, plain?: Set<string>): string {
  return classes.replace(/\S+/g, (name) =>
    markerClass.test(name) || plain?.has(name) || name.startsWith(`${prefix}:`)
      ? name
      : withPrefix(name, prefix),
  )
}

/** Tailwind 4's prefix is letters, and goes first. Tailwind 3's, such as `tw-`, follows the variants. */
function withPrefix(name: string, prefix: string): string {
  if (/^[a-z]+$/.test(prefix)) return `${prefix}:${name}`
  return name.replace(/^(?:(?:[^:[]|\[[^\]]*\]+)*:)*!?-?/, (variants) => variants + prefix)
}

/** Puts a Tailwind prefix first in every utility, and tells tailwind-merge about it. */
export function applyPrefix(
  source: string,
  path: string,
  prefix: string,
  plain?: Set<string>,
): string {
  const inCss = (css: string): string => {
    const root = postcss.parse(css)
    root.walkAtRules('apply', (rule) => void (rule.params = prefixClasses(rule.params, prefix)))
    return root.toString()
  }
  if (path.endsWith('.css')) return inCss(source)

  const edits = findClassLists(source, path).map((list): Edit => {
    const classes = source.slice(list.start, list.end)
    const text = prefixClasses(classes, prefix, plain)
    if (!list.bareKey || text === classes) return { ...list, text }
    return { ...list, text: `'${text}'${list.bareKey === 'shorthand' ? `: ${classes}` : ''}` }
  })
  const applied = styleBlocks(source, path)
    .filter(({ text, language }) => language === 'css' && text.includes('@apply'))
    .map((block): Edit => ({ ...block, text: inCss(block.text) }))
  return applyEdits(source, [...edits, ...applied, ...configureMerge(source, path, prefix)])
}

/** Takes a prefix off again, so that another can go on. */
export function removePrefix(source: string, path: string, prefix: string): string {
  const bare = (classes: string): string =>
    classes.replace(new RegExp(`(?<!\\S)${prefix}:`, 'g'), '')
  if (path.endsWith('.css')) return source.replace(/@apply\s[^;}]*/g, bare)

  const edits = findClassLists(source, path).map((list): Edit => ({
    ...list,
    text: bare(source.slice(list.start, list.end)),
  }))
  const setting = new RegExp(`(?<=extendTailwindMerge\\(\\{)\\s*prefix: ['"]${prefix}['"],`)
  return applyEdits(source, edits).replace(setting, '')
}

function configureMerge(source: string, path: string, prefix: string): Edit[] {
  if (!isScriptFile(path) || !source.includes('extendTailwindMerge')) return []

  const edits: Edit[] = []
  visit(parseScript(source), (node) => {
    if (node.type !== 'CallExpression' || calleeOf(node) !== 'extendTailwindMerge') return
    const [config] = node.arguments
    if (config?.type !== 'ObjectExpression') return
    if (config.properties.some((member) => keyOf(member) === 'prefix')) return
    edits.push(insertion(spanOf(config).start + 1, `\n  prefix: '${prefix}',`))
  })
  return edits
}
