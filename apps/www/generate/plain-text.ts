// Each page as Markdown, for tools and language models.
import { tagline } from '../src/brand.ts'
import type { ApiMember, Summary } from '../src/model.ts'
import { allItems, categories, demoTitle, needsOf, type SiteItem } from './catalogue.ts'
import { guides, type Guide } from './guides.ts'
import { siteLink } from './links.ts'
import { signaturesOf } from './signatures.ts'
import { importLineOf } from './sources.ts'

type Block = string | false | undefined

const document = (...blocks: Block[]): string => `${blocks.filter(Boolean).join('\n\n')}\n`
const fence = (language: string, code: string): string =>
  `\`\`\`${language}\n${code.trim()}\n\`\`\``
const cell = (text: string): string => text.replaceAll('|', '\\|').replace(/\s+/g, ' ')
const codeCell = (code?: string): string => (code ? `\`${cell(code)}\`` : '')

function withSiteLinks(markdown: string, folder: string): string {
  // Code is matched first so that it is passed over.
  const codeOrLink = /```[^]*?```|`[^`\n]*`|\[([^\]]*)\]\(([^)\s]+)\)/g
  return markdown.trim().replace(codeOrLink, (code, text: string, href?: string) => {
    const link = href && siteLink(href, folder, 'md')
    return link ? `[${text}](${link})` : href ? text : code
  })
}

function table(heading: string, members: ApiMember[]): Block {
  const rows = members.map((member) => {
    const type = member.values?.map((value) => `'${value}'`).join(' | ') ?? member.type
    const fallback = member.required ? 'Required' : codeCell(member.default)
    return `| ${codeCell(member.name)} | ${codeCell(type)} | ${fallback} | ${cell(member.description)} |`
  })
  const head = [`| ${heading} | Type | Default | Description |`, '| --- | --- | --- | --- |']
  return rows.length > 0 && [...head, ...rows].join('\n')
}

export function itemMarkdown(item: SiteItem): string {
  const importLine = importLineOf(item)
  const { items, packages } = needsOf(item)
  const signatures = signaturesOf(item)
  const declarations = (name: string): Block =>
    signatures.has(name) && fence('ts', signatures.get(name) ?? '')
  const api = [
    ...item.api.components.flatMap(({ name, props, events, slots }) => [
      `### ${name}`,
      table('Prop', props),
      table('Event', events),
      table('Slot', slots),
      declarations(name),
    ]),
    ...item.api.functions.flatMap((each) => [
      `### ${each.name}`,
      each.description,
      declarations(each.name),
    ]),
  ]
  const demos = Object.entries(item.demos).flatMap(([name, source]) => [
    `### ${demoTitle(name)}`,
    fence('vue', source),
  ])

  return document(
    `# ${item.title}`,
    item.description,
    fence('sh', `npx vibe add ${item.name}`),
    importLine && fence('ts', importLine),
    withSiteLinks(item.readme, item.folder),
    api.length > 0 && '## API',
    ...api,
    demos.length > 0 && '## Examples',
    ...demos,
    '## Source',
    `The files are in [${item.name}.json](../r/${item.name}.json).`,
    items.length > 0 && `Items: ${items.map((name) => `[${name}](${name}.md)`).join(', ')}.`,
    packages.length > 0 && `Packages: ${packages.map(codeCell).join(', ')}.`,
  )
}

export function guideMarkdown({ title, body }: Guide): string {
  return document(`# ${title}`, withSiteLinks(body, 'docs'))
}

function list(folder: string, pages: Summary[]): string {
  return pages
    .map(({ name, title, description }) => `- [${title}](${folder}/${name}.md): ${description}`)
    .join('\n')
}

const catalogue = (): string[] =>
  categories.flatMap(({ title, items }) => [`## ${title}`, list('items', items)])

export const browseMarkdown = (): string => document('# Browse', ...catalogue())

export function studioMarkdown(): string {
  return document(
    '# Theme studio',
    'The [studio](studio.html) previews a theme and writes its command. Its address takes `preset`, `color`, `radius`, `mode` and `dir`.',
    fence('sh', 'npx vibe theme default --color "#0f766e" --radius 0.75'),
    'See [Theming](docs/theming.md). These are the presets:',
    list(
      'items',
      allItems.filter(({ built }) => built.meta?.vibe?.tokens),
    ),
  )
}

/** The whole site in brief. It is both llms.txt and the home page's Markdown. */
export function overviewMarkdown(): string {
  return document(
    '# Vibe',
    `> ${tagline}`,
    'Install the `vibe-vue` package first: the npm package named `vibe` is unrelated. Then:',
    fence('sh', 'npx vibe init\nnpx vibe add badge'),
    '## Guides',
    list('docs', guides),
    ...catalogue(),
    '## Registry',
    [
      '- [Index](r/registry.json): every item. Each is at `r/<name>.json`, with its source.',
      '- [Item schema](schemas/registry-item.json)',
      '- [Index schema](schemas/registry.json)',
      '- [vibe.json schema](schemas/vibe.json)',
    ].join('\n'),
  )
}
