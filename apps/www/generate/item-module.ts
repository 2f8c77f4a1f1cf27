import type { ItemDetails, Playground } from '../src/model.ts'
import { categories, demoFile, demoTitle, needsOf, type SiteItem } from './catalogue.ts'
import { costOf } from './cost.ts'
import { highlight, renderProse } from './markdown.ts'
import { playgroundOf } from './playground.ts'
import { signaturesOf } from './signatures.ts'
import { importLineOf } from './sources.ts'

/** A file that is not on disk. It is beside the demos so that their imports work from it. */
export const playgroundDemo = 'site.playground'

async function describePlayground(item: SiteItem): Promise<Playground | undefined> {
  const found = playgroundOf(item)
  if (!found) return undefined
  const { source: _, children, ...playground } = found
  return { ...playground, children: children && (await highlight(children, 'vue-html')) }
}

async function detailsOf(item: SiteItem): Promise<ItemDetails> {
  const { name, title, description, kind, aliases, api } = item
  const importLine = importLineOf(item)
  const signatures = await Promise.all(
    [...signaturesOf(item)].map(async ([key, code]) => [key, await highlight(code, 'ts')]),
  )
  return {
    name,
    title,
    description,
    kind,
    aliases,
    api,
    signatures: Object.fromEntries(signatures),
    category: categories.find((each) => each.name === item.category)?.title ?? '',
    importLine: importLine && (await highlight(importLine, 'ts')),
    readme: await renderProse(item.readme, item.folder),
    demos: Object.keys(item.demos).map((demo) => ({ name: demo, title: demoTitle(demo) })),
    playground: await describePlayground(item),
    needs: needsOf(item),
    fileCount: item.built.files?.length ?? 0,
    cost: await costOf(item),
  }
}

/** The props of an item's page. It imports that item's demos and no others. */
export async function itemModule(item: SiteItem): Promise<string> {
  const details = await detailsOf(item)
  // A block is a whole page, so it is shown in a frame.
  const inline = Object.keys(item.demos).slice(item.kind === 'blocks' ? 1 : 0)
  const importAs = (name: string, demo: string): string =>
    `import ${name} from ${JSON.stringify(demoFile(item, demo))}`

  return [
    ...inline.map((demo, at) => importAs(`demo${at}`, demo)),
    details.playground ? importAs('sandbox', playgroundDemo) : 'const sandbox = undefined',
    `const demos = { ${inline.map((demo, at) => `${JSON.stringify(demo)}: demo${at}`).join()} }`,
    `export default { item: ${JSON.stringify(details)}, demos, sandbox }`,
  ].join('\n')
}
