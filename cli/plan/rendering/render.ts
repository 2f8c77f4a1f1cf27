import { detectFramework } from '../../project/framework.ts'
import type { Project } from '../../project/project.ts'
import type { ItemRecord } from '../../project/records.ts'
import { isVibes } from '../../registry/schema.ts'
import { rewriteAssetUrls } from '../../transform/asset-urls.ts'
import { rewriteImports } from '../../transform/imports.ts'
import { toRekaUi } from '../../transform/primitives.ts'
import { valuesOf } from '../../transform/scales/names.ts'
import { hasTypeScript } from '../../transform/scripts.ts'
import type { Layout, PlacedFile, PlacedItem } from '../placing/layout.ts'
import { slotOf } from '../placing/slots.ts'
import { inAppsTailwind, stylingOf } from './adopted.ts'

/** An item's files as they read in this project. */
export interface RenderedItem {
  files: PlacedFile[]
  form: ItemRecord['form']
  imports: ItemRecord['imports']
}

/** Only items that `vibe build` made are known to run on both libraries. */
export function followsPrimitives({ item, source }: PlacedItem): boolean {
  return source.namespace === '' || item.meta?.vibe !== undefined
}

/** This plugin of Vue Macros takes the type of an optional slot for that of the slot's props. */
function misreadsOptionalSlots({ draft }: Project): boolean {
  return ['tsconfig.json', 'tsconfig.app.json'].some((file) =>
    draft.read(file)?.includes('@vue-macros/volar/define-slots'),
  )
}

/** Gives what imports Vue's names into an item that was written for Nuxt, if this one needs that. */
async function vueImporter(
  { draft }: Project,
  { item, files, record }: PlacedItem,
): Promise<((source: string, path: string) => string) | undefined> {
  // An adopted copy is compared with upstream's own text, and it works already.
  if (isVibes(item) || record?.form.adopted) return undefined
  const { likelyUnbound } = await import('../../transform/vue-names.ts')
  const isNeeded =
    files.some(({ content, source }) => likelyUnbound(content, source).length > 0) &&
    detectFramework(draft).name !== 'nuxt'
  return isNeeded ? (await import('../../transform/vue-imports.ts')).importVueNames : undefined
}

/** Gives what tells `cn` the names in the app's theme, if this is `cn` and there are any. */
async function teacherOf(
  { config }: Project,
  { id }: PlacedItem,
): Promise<((source: string) => string) | undefined> {
  const values = id === 'cn' ? valuesOf(config.tailwind.scales) : []
  if (values.length === 0) return undefined
  const { teach } = await import('../../transform/scales/in-cn.ts')
  return (source) => teach(source, values)
}

export async function renderItem(layout: Layout, item: PlacedItem): Promise<RenderedItem> {
  const { primitives, typescript: projectIsTyped } = layout.project.config
  const styling = stylingOf(layout.project, item.record)
  const wantsTypes = item.record?.form.typescript ?? projectIsTyped
  const converted = wantsTypes ? undefined : await javascriptFiles(layout, item)
  const typescript = !converted
  const restyle = styling.prefix
    ? (await import('./restyle.ts')).restylerFor(layout, item)
    : undefined
  const slots =
    typescript && misreadsOptionalSlots(layout.project)
      ? await import('../../transform/required-slots.ts')
      : undefined
  const imports: ItemRecord['imports'] = {}

  const importVue = await vueImporter(layout.project, item)
  const teach = await teacherOf(layout.project, item)

  const files = (converted ?? item.files).map((file): PlacedFile => {
    const whole = importVue?.(file.content, file.source) ?? file.content
    let content = rewriteImports(whole, file.source, (specifier) => {
      const written = layout.rewrite(specifier, item, file)
      if (/^[@~]\//.test(specifier) || slotOf(specifier, item)) imports[specifier] = written
      return written
    })
    if (!isVibes(item.item))
      content = rewriteAssetUrls(content, file.source, (url) =>
        layout.target(url, item, file) ? layout.rewrite(url, item, file) : url,
      )
    if (primitives === 'reka-ui' && followsPrimitives(item))
      content = toRekaUi(content, file.source)
    if (styling.adopted) content = inAppsTailwind(layout.project, item, file.source, content)
    content = restyle?.(content, file.source) ?? content
    content = teach?.(content) ?? content
    content = slots?.requireSlots(content, file.source) ?? content

    const keepsTypes = typescript && file.source.endsWith('.ts')
    if (!keepsTypes || file.movedFrom) return { ...file, content }
    const typed = (path: string): string => path.replace(/\.js$/, '.ts')
    return {
      ...file,
      content,
      path: typed(file.path),
      slot: file.slot && { ...file.slot, name: typed(file.slot.name) },
    }
  })
  return { files, imports, form: { typescript, primitives, ...styling } }
}

/** The item without types, or nothing if its props' types are out of reach. */
async function javascriptFiles(
  layout: Layout,
  item: PlacedItem,
): Promise<PlacedFile[] | undefined> {
  const derived = item.item.meta?.vibe
  // JSON that was edited after the build still carries the old source's JavaScript.
  const built = derived?.revision === item.revision ? derived.javascript : undefined
  const files: PlacedFile[] = []

  for (const file of item.files) {
    // Editors read declarations in a JavaScript app too.
    const isDeclarations = file.source.endsWith('.d.ts') && !built
    const content =
      !isDeclarations && hasTypeScript(file.content, file.source)
        ? (built?.[file.source] ??
          (await (await import('./convert.ts')).convertFile(layout, item, file)))
        : file.content
    if (content === undefined) return undefined
    if (content.trim() || !file.content.trim()) files.push({ ...file, content })
  }
  return files
}
