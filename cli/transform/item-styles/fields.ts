import type { Item } from '../../registry/schema.ts'
import { flattenStyles } from './flatten.ts'
import { convertFont, convertTailwindConfig } from './converted-fields.ts'
import type { StyleRule } from './rules.ts'

/** All the CSS that an item lists, in whichever field. `cssVars` and `css` have the last word. */
export function listedStyles({ name, tailwind, font, cssVars = {}, css }: Item): StyleRule[] {
  const converted = [
    ...(tailwind?.config ? [convertTailwindConfig(tailwind.config)] : []),
    ...(font ? [convertFont(name, font)] : []),
  ]
  const theme = Object.assign({}, ...converted.map((each) => each.cssVars.theme), cssVars.theme)
  const older = converted.flatMap((each) => Object.entries(each.css))
  return [
    ...flattenStyles({
      css: Object.fromEntries(older.filter(([key]) => !css?.[key] || key.startsWith('@layer'))),
    }),
    ...flattenStyles({ cssVars: { ...cssVars, theme }, css }),
  ]
}
