import { prefixThemeVariables } from '../isolate/tokens.ts'
import { variablesOf, plainClassesOf } from '../isolate/index.ts'
import { prefixClasses } from '../prefix.ts'
import type { StyleRule } from './rules.ts'

/** An item's rules for a Tailwind that has a prefix, on its classes and on its theme's variables. */
export function prefixStyles(rules: StyleRule[], prefix: string): StyleRule[] {
  const own = variablesOf(rules)
  const plain = plainClassesOf({ files: [], styles: rules, isVibes: false })
  return rules.map((rule) => {
    const applied = /^@apply\s+(.*)/s.exec(rule.name)?.[1]
    if (applied) return { ...rule, name: `@apply ${prefixClasses(applied, prefix, plain)}` }
    if (rule.value === undefined) return rule
    return { ...rule, value: prefixThemeVariables(rule.value, prefix, own) }
  })
}
