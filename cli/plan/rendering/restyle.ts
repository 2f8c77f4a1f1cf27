import type { Project } from '../../project/project.ts'
import { readStylesheet } from '../../project/styles/stylesheet.ts'
import { isVibes } from '../../registry/schema.ts'
import { isolator, plainClassesOf, variablesOf } from '../../transform/isolate/index.ts'
import { isolateStyles, layerOf } from '../../transform/isolate/styles.ts'
import { applyPrefix } from '../../transform/prefix.ts'
import { prefixThemeVariables } from '../../transform/isolate/tokens.ts'
import { listedStyles } from '../../transform/item-styles/fields.ts'
import type { StyleRule } from '../../transform/item-styles/rules.ts'
import type { Layout, PlacedItem } from '../placing/layout.ts'
import type { Findings } from '../plan.ts'
import { stylingOf } from './adopted.ts'

/** Gives the function that writes an item's classes and tokens as the project has them. */
export function restylerFor(
  layout: Layout,
  item: PlacedItem,
): (text: string, path: string) => string {
  const tailwind = stylingOf(layout.project, item.record)
  const reached = new Set([item])
  for (const { needs } of reached)
    layout.items.filter(({ id }) => needs.includes(id)).forEach((need) => reached.add(need))

  const text = {
    files: item.files,
    styles: [...reached].flatMap((each) => (isVibes(each.item) ? [] : listedStyles(each.item))),
    isVibes: isVibes(item.item),
  }
  if (tailwind.isolated) return isolator(text, tailwind)
  const plain = plainClassesOf(text)
  const variables = variablesOf(text.styles)
  return (source, path) => {
    const prefixed = applyPrefix(source, path, tailwind.prefix, plain)
    // An adopted copy is compared with what shadcn-vue wrote, which leaves variables alone.
    const isLeft = text.isVibes || tailwind.adopted
    return isLeft ? prefixed : prefixThemeVariables(prefixed, tailwind.prefix, variables)
  }
}

/** An item's CSS as it goes into the stylesheet of an isolated set-up. */
export function confineStyles(
  { draft, config }: Pick<Project, 'draft' | 'config'>,
  findings: Findings,
  id: string,
  styles: StyleRule[],
): StyleRule[] {
  const sheet = readStylesheet(draft, config.tailwind.css)
  // The items that this one needs came first, and have left their variables in the stylesheet.
  const earlier = sheet.rules
    .filter(({ reach }) => reach === 'page')
    .flatMap(({ declarations }) => [...declarations.keys()])
    .flatMap((name) => (name.startsWith('--vibe-') ? name.slice('--vibe-'.length) : []))
  const own = variablesOf(styles)
  const variables = {
    page: new Set([...earlier, ...own.page]),
    theme: new Set([...[...sheet.theme.keys()].map((name) => name.slice(2)), ...own.theme]),
  }

  const { rules, dropped } = isolateStyles(styles, config.tailwind, layerOf(sheet), variables)
  if (dropped.length > 0)
    findings.notes.push(
      `${id} has rules for ${dropped.join(' and ')}, which were left out so that your pages keep their look.`,
    )
  return rules
}
