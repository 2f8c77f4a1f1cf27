import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { Plugin } from 'vite'
import { items, registryFiles, root } from './catalogue.ts'
import { guides } from './guides.ts'
import * as text from './plain-text.ts'
import { searchIndex } from './search.ts'
import { codeOf } from './sources.ts'

type Content = () => string | Buffer | Promise<string>

/** Everything that is served beside the pages, by path. Each is made when it is asked for. */
function staticFiles(): Map<string, Content> {
  const files = new Map<string, Content>([
    ['llms.txt', text.overviewMarkdown],
    ['index.md', text.overviewMarkdown],
    ['browse.md', text.browseMarkdown],
    ['studio.md', text.studioMarkdown],
    ['data/search.json', async () => JSON.stringify(await searchIndex())],
  ])

  for (const [name, json] of registryFiles) files.set(`r/${name}`, () => json)
  for (const guide of guides) files.set(`docs/${guide.name}.md`, () => text.guideMarkdown(guide))
  for (const item of items) {
    files.set(`items/${item.name}.md`, () => text.itemMarkdown(item))
    files.set(`data/code/${item.name}.json`, async () => JSON.stringify(await codeOf(item)))
  }

  const copied = { 'schemas': join(root, 'dist/schemas'), 'docs/images': join(root, 'docs/images') }
  for (const [to, from] of Object.entries(copied)) {
    for (const name of existsSync(from) ? readdirSync(from) : []) {
      files.set(`${to}/${name}`, () => readFileSync(join(from, name)))
    }
  }
  return files
}

export async function writeStaticFiles(folder: string): Promise<void> {
  for (const [path, content] of staticFiles()) {
    const file = join(folder, path)
    mkdirSync(dirname(file), { recursive: true })
    writeFileSync(file, await content())
  }
}

export function serveStaticFiles(): Plugin {
  return {
    name: 'vibe-site-static-files',
    configureServer({ middlewares }) {
      const files = staticFiles()
      middlewares.use(async ({ url = '', headers }, response, next) => {
        // The dev server loads a page's module from the same address as its Markdown.
        const content = headers['sec-fetch-dest'] !== 'script' && files.get(url.slice(1))
        if (!content) return next()
        try {
          response.end(await content())
        } catch (error) {
          next(error)
        }
      })
    },
  }
}
