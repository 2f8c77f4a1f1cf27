import type { SearchEntry } from '../src/model.ts'
import { categories, type SiteItem } from './catalogue.ts'
import { guides, type Guide } from './guides.ts'
import { sectionsOf } from './markdown.ts'

function apiEntries({ name, api }: SiteItem): SearchEntry[] {
  const path = `/items/${name}.html`
  const members = api.components.flatMap((component) =>
    (['props', 'events', 'slots'] as const).flatMap((table) =>
      component[table]
        .filter((member) => member.name !== 'class' && member.name !== 'default')
        .map((member) => ({
          label: member.name,
          group: 'Props, events and slots',
          description: `${component.name} ${table.slice(0, -1)}`,
          path: `${path}#${component.name}-${table}-${member.name}`,
        })),
    ),
  )
  const functions = api.functions
    .filter((each) => each.description)
    .map((each) => ({
      label: each.name,
      group: 'Functions',
      description: each.description.replaceAll('`', ''),
      path: `${path}#${each.name}`,
    }))
  return [...members, ...functions]
}

async function sectionEntries({ name, title, body }: Guide): Promise<SearchEntry[]> {
  return (await sectionsOf(body)).map((section) => ({
    label: section.title,
    group: 'Guides',
    description: title,
    keywords: [...new Set(section.text.toLowerCase().match(/[\w.-]{3,}/g))],
    path: `/docs/${name}.html#${section.id}`,
  }))
}

/** Pages come first, so that they win a tie and fill the list before anything is typed. */
export async function searchIndex(): Promise<SearchEntry[]> {
  const items = categories.flatMap((category) => category.items)
  return [
    ...items.map(({ name, title, description, aliases, built }) => ({
      label: title,
      group: 'Items',
      description,
      keywords: [name, ...aliases, ...(built.meta?.vibe?.exports ?? [])],
      path: `/items/${name}.html`,
    })),
    ...guides.map(({ name, title, description }) => ({
      label: title,
      group: 'Guides',
      description,
      path: `/docs/${name}.html`,
    })),
    ...(await Promise.all(guides.map(sectionEntries))).flat(),
    ...items.flatMap(apiEntries),
  ]
}
