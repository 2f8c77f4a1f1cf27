import { listItems, type ListedItem } from '../plan/reports/catalogue.ts'
import {
  fit,
  paint,
  print,
  printError,
  printJson,
  warningLines,
  withCode,
} from '../terminal/output.ts'
import { openAnywhere, type Flags, type Outcome } from './shared.ts'

export async function run(words: string[], flags: Flags): Outcome {
  const notices: string[] = []
  const { draft, client } = openAnywhere(flags, notices)
  const query = words.join(' ')
  const items = await listItems(draft, client, query)
  printError(...warningLines(notices))

  if (flags.json) return printJson({ items })
  if (items.length === 0)
    return print(withCode(`No item matches "${query}". \`vibe list\` shows them all.`))

  const width = Math.max(...items.map(({ name }) => name.length))
  const row = ({ name, description = '', installed }: ListedItem): string =>
    `${installed ? paint.green('✓') : ' '} ${name.padEnd(width)}  ${paint.dim(fit(description, width + 4))}`
  if (query) return print(...items.map(row))

  const categoryOf = (item: ListedItem): string => item.categories?.[0] ?? 'other'
  const categories = [...new Set(items.map(categoryOf))].sort(
    (a, b) => Number(b === 'core') - Number(a === 'core') || a.localeCompare(b),
  )
  print(
    ...categories
      .flatMap((category) => [
        '',
        paint.bold(category),
        ...items.filter((item) => categoryOf(item) === category).map(row),
      ])
      .slice(1),
  )
}
