import type { ItemRecord } from '../../project/records.ts'
import { rewriteImports } from '../../transform/imports.ts'
import type { Layout, PlacedItem } from '../placing/layout.ts'
import { renderItem, type RenderedItem } from './render.ts'
import { spelledAs } from '../tracking/specifiers.ts'

/** Upstream's version of an installed item, fit to be compared with its base. */
export interface Upstream extends RenderedItem {
  theme?: ItemRecord['theme']
  /** Brings the imports in older text up to the project's present aliases. */
  realias: (text: string, path: string) => string
}

export async function renderUpstream(
  layout: Layout,
  item: PlacedItem,
  record: ItemRecord,
): Promise<Upstream> {
  const rendered = await renderItem(layout, item)
  const moved = new Map(
    Object.entries(record.imports).map(([specifier, written]) => [
      written,
      rendered.imports[specifier] ?? written,
    ]),
  )
  const realias = (text: string, path: string): string =>
    rewriteImports(text, path, (specifier) => moved.get(specifier) ?? specifier)

  // An editor that mended the imports for a move may spell them in a way of its own.
  for (const file of layout.isRearranged(item) ? rendered.files : []) {
    const base = record.files.find(({ source }) => source === file.source)?.content ?? ''
    file.content = spelledAs(layout.project, file.content, realias(base, file.source), file.path)
  }

  const [stylesheet] = rendered.files
  if (!record.theme || !stylesheet) return { ...rendered, realias }

  // The base has the user's theme in it, so upstream gets it too and the theme is no edit.
  const { applyTheme } = await import('../../transform/theme/apply.ts')
  const theme = { tokens: record.theme.tokens, pristine: stylesheet.content }
  const content = applyTheme(theme.pristine, theme.tokens, undefined, theme.pristine).css
  return { ...rendered, realias, theme, files: [{ ...stylesheet, content }] }
}
