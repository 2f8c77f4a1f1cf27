import { basename, dirname } from 'node:path'
import type { Plugin } from 'vite'
import type { NavGroup, NavLink, Preset, Summary } from '../src/model.ts'
import { allItems, categories, demoFile, itemNamed, type SiteItem } from './catalogue.ts'
import { guides } from './guides.ts'
import { itemModule, playgroundDemo } from './item-module.ts'
import { renderProse } from './markdown.ts'
import { playgroundOf } from './playground.ts'
import { updateStory } from './update-story.ts'

const prefix = 'virtual:site/'

/** Categories whose demos say little at a glance. */
const textOnly = ['composables', 'utilities']

const dataModule = (data: unknown): string => `export default ${JSON.stringify(data)}`

function navigation(): NavGroup[] {
  const linksTo = (folder: string, pages: Summary[]): NavLink[] =>
    pages.map(({ name, title }) => ({ title, path: `/${folder}/${name}.html` }))
  return [
    { title: 'Guides', links: linksTo('docs', guides) },
    ...categories.map(({ title, items }) => ({ title, links: linksTo('items', items) })),
  ]
}

function presets(): Preset[] {
  const themes = allItems.flatMap(({ name, title, built }) => {
    const tokens = built.meta?.vibe?.tokens
    const short = { name: name.replace('theme-', ''), title: title.replace(/ theme$/i, '') }
    return tokens ? [{ ...short, tokens }] : []
  })
  return [{ name: 'default', title: 'Vibe', tokens: {} }, ...themes]
}

function firstDemo(item: SiteItem): string | undefined {
  const [demo] = Object.keys(item.demos)
  return demo && JSON.stringify(demoFile(item, demo))
}

function galleryEntry(item: SiteItem): string {
  const { name, title, description, kind } = item
  const demo = kind !== 'blocks' && !textOnly.includes(item.category) && firstDemo(item)
  const load = demo ? `load: () => import(${demo})` : ''
  return `{ ...${JSON.stringify({ name, title, description, kind })}, ${load} }`
}

/** The source of `virtual:site/<key>` and `virtual:site/<key>/<name>`. */
const modules: Record<string, (name: string) => string | Promise<string>> = {
  navigation: () => dataModule(navigation()),
  story: () => dataModule(updateStory()),
  presets: () => dataModule(presets()),
  item: (name) => itemModule(itemNamed(name)),
  block: (name) => `export { default } from ${firstDemo(itemNamed(name))}`,

  gallery() {
    const sources = categories.map(
      ({ items, ...category }) =>
        `{ ...${JSON.stringify(category)}, items: [${items.map(galleryEntry).join()}] }`,
    )
    return `export default [${sources.join()}]`
  },

  async guide(name) {
    const { title, body = '' } = guides.find((guide) => guide.name === name) ?? {}
    return dataModule({ title, ...(await renderProse(body, 'docs')) })
  },
}

/** Gives the pages their data. The client and server builds share each module's source. */
export function siteModules(): Plugin {
  const sources = new Map<string, string | Promise<string> | undefined>()
  const id = new RegExp(`^\0?${prefix}|/${playgroundDemo}\\.vue$`)

  function generate(module: string): string | Promise<string> | undefined {
    if (module.endsWith('.vue')) {
      return playgroundOf(itemNamed(basename(dirname(dirname(module)))))?.source
    }
    const [, key = '', name = ''] = module.split('/')
    return modules[key]?.(name)
  }

  return {
    name: 'vibe-site-modules',
    enforce: 'pre',
    resolveId: {
      filter: { id },
      handler: (module) => (module.startsWith(prefix) ? `\0${module}` : module.replace('/@fs', '')),
    },
    load: {
      filter: { id },
      handler(module) {
        if (!sources.has(module)) sources.set(module, generate(module))
        return sources.get(module)
      },
    },
  }
}
