import postcss from 'postcss'
import { findClassLists } from './class-lists.ts'
import { applyEdits, insertion, type Edit } from './edits.ts'
import { isScriptFile } from './scripts.ts'
import { calleeOf, keyOf, parseScript, spanOf, visit } from './syntax.ts'

/** Classes that are hooks for the user's CSS and for the colour mode, not Tailwind utilities. */
const marker = /^(vibe-.*|dark|light)$/

/** Puts a Tailwind prefix first in every utility, and tells tailwind-merge about it. */
export function applyPrefix(source: string, path: string, prefix: string): string {
  const prefixAll = (classes: string): string =>
    classes.replace(/\S+/g, (name) =>
      marker.test(name) || name.startsWith(`${prefix}:`) ? name : `${prefix}:${name}`,
    )

  if (path.endsWith('.css')) {
    const root = postcss.parse(source)
    root.walkAtRules('apply', (rule) => void (rule.params = prefixAll(rule.params)))
    return root.toString()
  }

  const edits = findClassLists(source, path).map((list): Edit => {
    const classes = source.slice(list.start, list.end)
    if (!list.bareKey || marker.test(classes)) return { ...list, text: prefixAll(classes) }
    const value = list.bareKey === 'shorthand' ? `: ${classes}` : ''
    return { ...list, text: `'${prefixAll(classes)}'${value}` }
  })
  return applyEdits(source, [...edits, ...configureMerge(source, path, prefix)])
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
