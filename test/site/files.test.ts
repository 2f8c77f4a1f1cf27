import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { repo } from '../support/shell'
import { linkFault } from './checks.ts'
import { files, read } from './host.ts'

const root = 'https://example.com/vibe/'
const { items } = JSON.parse(read('r/registry.json'))

test('the registry and the schemas are served as they were built', () => {
  for (const file of readdirSync(join(repo, 'dist/registry'))) {
    const built = gunzipSync(readFileSync(join(repo, 'dist/registry', file))).toString()
    expect(read(`r/${file.replace('.gz', '')}`) === built, file).toBe(true)
  }
  for (const file of readdirSync(join(repo, 'dist/schemas'))) {
    expect(read(`schemas/${file}`)).toBe(readFileSync(join(repo, 'dist/schemas', file), 'utf8'))
  }
})

test('every item and guide has a page, every block a preview, and all are in llms.txt', () => {
  const guides = readdirSync(join(repo, 'docs')).filter((file) => file.endsWith('.md'))
  const listed = [
    ...items.map(({ name }) => `items/${name}.md`),
    ...guides.map((file) => `docs/${file}`),
  ]
  const previews = items
    .filter(({ type }) => type === 'registry:block')
    .map(({ name }) => `preview/${name}.html`)
  const pages = [...listed.map((path) => path.replace(/md$/, 'html')), ...previews]

  expect(pages.filter((page) => !files.has(page))).toEqual([])
  expect(listed.filter((path) => !read('llms.txt').includes(`(${path})`))).toEqual([])
})

test('every page has a Markdown form, whose links lead somewhere', () => {
  const documents = [...files]
    .filter((file) => file.endsWith('.html') && !/^(404|preview\/)/.test(file))
    .map((file) => file.replace(/html$/, 'md'))

  const faults = [...documents, 'llms.txt'].flatMap((path) => {
    const prose = read(path).replace(/```[^]*?```|`[^`\n]*`/g, '')
    expect(prose, path).toMatch(/^# \S/)
    return [...prose.matchAll(/\]\(([^)]+)\)/g)].flatMap(
      ([, href]) => linkFault(new URL(href, root + path).href, root) ?? [],
    )
  })
  expect(faults).toEqual([])
})

test("an item's Markdown has its command, keys, props and demos", () => {
  const badge = read('items/badge.md')
  expect(badge).toContain('npx vibe add badge')
  expect(badge).toContain('## Keyboard')
  expect(badge).toContain("| `size` | `'sm' \\| 'md' \\| 'lg'` | `'md'` | Height and text size. |")
  expect(badge).toContain(readFileSync(join(repo, 'registry/ui/badge/demos/Basic.vue'), 'utf8'))
  expect(read('items/tabs.md')).toContain('```ts\ninterface TabsEntry {')
  expect(read('items/use-toggle.md')).toMatch(/function useToggle\(.*\n\ninterface Toggle \{/)
})

test('every search result leads somewhere', () => {
  const entries = JSON.parse(read('data/search.json'))
  expect(entries.length).toBeGreaterThan(items.length)
  expect(entries.flatMap(({ path }) => linkFault(root + path.slice(1), root) ?? [])).toEqual([])
})
