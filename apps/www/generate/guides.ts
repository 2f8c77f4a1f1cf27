import { readdirSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import type { Summary } from '../src/model.ts'
import { root } from './catalogue.ts'

export interface Guide extends Summary {
  /** The Markdown under the title. */
  body: string
}

/** A guide that is not named here comes after those that are. */
const readingOrder = [
  'installation',
  'existing-apps',
  'cli',
  'configuration',
  'updating',
  'theming',
  'forms',
  'overlays',
  'testing',
  'registries',
  'other-items',
  'from-shadcn-vue',
  'architecture',
  'adding-items',
  'limits',
  'benchmarks',
]

/** The opening sentence, or the section titles of a guide that opens with something else. */
function describe(body: string): string {
  const sentence = /^[\w`[].*?(?:\.(?=\s)|(?=\n))/.exec(body)?.[0]
  const text = sentence ?? `${body.match(/(?<=^## ).+/gm)?.join('. ') ?? ''}.`
  return text.replace(/\[([^\]]*)\]\([^)]*\)/g, '$1').replace(/[`*]/g, '')
}

function readGuide(name: string): Guide {
  const text = readFileSync(join(root, 'docs', `${name}.md`), 'utf8')
  const [, title, body = ''] = /^# (.+)\s+([^]*)/.exec(text) ?? []
  if (!title) throw new Error(`docs/${name}.md must start with a "# Title" line.`)

  return { name, title: title.replaceAll('`', ''), description: describe(body), body }
}

const names = readdirSync(join(root, 'docs'))
  .filter((file) => file.endsWith('.md'))
  .map((file) => basename(file, '.md'))

export const guides = [...new Set([...readingOrder, ...names])]
  .filter((name) => names.includes(name))
  .map(readGuide)
