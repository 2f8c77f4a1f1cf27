import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync } from 'node:zlib'
import type { Item, ItemApi, RegistryIndex } from '../../../cli/registry/schema.ts'
import type { ItemKind, Summary } from '../src/model.ts'

export interface SiteItem extends Summary {
  kind: ItemKind
  category: string
  /** From the root of the repository. */
  folder: string
  aliases: string[]
  api: ItemApi
  readme: string
  demos: Record<string, string>
  built: Item
}

export const root = join(import.meta.dirname, '../../..')
const registry = join(root, 'dist/registry')
if (!existsSync(registry)) throw new Error('The registry is not built. Run `npm run build` first.')

const kinds: ItemKind[] = ['ui', 'composables', 'lib', 'themes', 'blocks']

const knownCategories: Record<string, [title: string, description: string]> = {
  core: ['Core', 'The small parts that everything else is made of.'],
  forms: ['Forms', 'Controls that bind, validate and submit.'],
  overlays: ['Overlays', 'Dialogs, menus and messages above the page. Try them here.'],
  navigation: ['Navigation', 'Ways to move through an app.'],
  data: ['Data', 'Tables, charts and other ways to show content.'],
  layout: ['Layout', 'Containers that respond to the room they have.'],
  interaction: ['Interaction', 'Hover, press and drag, for controls of your own.'],
  theming: ['Theming', 'Tokens, presets and colour modes.'],
  blocks: ['Blocks', 'Whole working pages, made only of items.'],
  composables: ['Composables', 'Behaviour without markup.'],
  utilities: ['Utilities', 'The helpers that items share.'],
}

/** The text of every file in the built registry, by the name that it is served under. */
export const registryFiles = new Map(
  readdirSync(registry).map((file) => [
    file.replace(/\.gz$/, ''),
    gunzipSync(readFileSync(join(registry, file))).toString(),
  ]),
)

function readItem({ name }: Item): SiteItem {
  const built = JSON.parse(registryFiles.get(`${name}.json`) ?? '') as Item
  const kind = kinds.find((each) => existsSync(join(root, 'registry', each, name)))
  if (!kind) throw new Error(`"${name}" is built but has no folder. Run \`npm run build\` again.`)

  const derived = built.meta?.vibe
  return {
    name,
    kind,
    title: built.title ?? name,
    description: built.description ?? '',
    category: built.categories?.[0] ?? 'utilities',
    folder: `registry/${kind}/${name}`,
    aliases: derived?.aliases ?? [],
    api: derived?.api ?? { components: [], functions: [] },
    readme: derived?.readme ?? '',
    demos: derived?.demos ?? {},
    built,
  }
}

const index = JSON.parse(registryFiles.get('registry.json') ?? '') as RegistryIndex
export const allItems = index.items.map(readItem)

/** The items that get a page. `SITE_ITEMS=badge,tabs` narrows them, for a quick build. */
export const items = allItems.filter(
  ({ name }) => process.env.SITE_ITEMS?.split(',').includes(name) ?? true,
)

export const categories = [
  ...new Set([...Object.keys(knownCategories), ...items.map((item) => item.category)]),
]
  .map((name) => {
    const [title, description] = knownCategories[name] ?? [name, '']
    return { name, title, description, items: items.filter((item) => item.category === name) }
  })
  .filter((category) => category.items.length > 0)

export function itemNamed(name: string): SiteItem {
  const item = allItems.find((each) => each.name === name)
  if (!item) throw new Error(`The registry has no item "${name}".`)
  return item
}

/** The other items and the npm packages that come with an item, however indirectly. */
export function needsOf(item: SiteItem): { items: string[]; packages: string[] } {
  const reached = new Set([item])
  for (const { built } of reached) {
    for (const ref of built.registryDependencies ?? []) {
      reached.add(itemNamed(ref.replace('@vibe/', '')))
    }
  }
  const [, ...others] = reached
  const packages = [...reached].flatMap(({ built }) => built.dependencies ?? [])
  return { items: others.map(({ name }) => name).sort(), packages: [...new Set(packages)].sort() }
}

export function demoFile({ folder }: SiteItem, demo: string): string {
  return join(root, folder, 'demos', `${demo}.vue`).replaceAll('\\', '/')
}

/** `WithIcons` reads "With icons". */
export function demoTitle(demo: string): string {
  return demo.replace(/(?<=.)[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)
}
