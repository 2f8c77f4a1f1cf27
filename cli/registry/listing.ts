import * as v from 'valibot'
import { VibeError } from '../errors.ts'
import { describeIssues, validate } from '../validate.ts'
import type { SourceContext } from './endpoints.ts'
import { isRefusal, parseResponse, tellTheOwner, withoutNulls } from './responses.ts'
import { itemSchema, limits, type Item } from './schema.ts'
import type { Source } from './sources.ts'

// Reads the index of any registry but the built-in one.

const count = v.fallback(v.optional(v.pipe(v.number(), v.integer(), v.minValue(0))), undefined)

const pageSchema = v.object({
  items: v.array(v.unknown()),
  include: v.optional(v.array(v.string())),
  pagination: v.optional(
    v.object({ total: count, limit: count, hasMore: v.optional(v.boolean()) }),
  ),
})
type Page = v.InferOutput<typeof pageSchema>

const { name, type, title, description, categories } = itemSchema.entries
/** Enough to list an item whose other fields are at fault. Fetching it names the fault. */
const summarySchema = v.object({
  name,
  type,
  title: v.fallback(title, undefined),
  description: v.fallback(description, undefined),
  categories: v.fallback(categories, undefined),
})

export async function readIndex(source: Source, context: SourceContext): Promise<Item[]> {
  const { file, page } = await firstPage(source)
  const label = source.label(file)
  if (page.include?.length)
    context.warn(`${label} is not built, so the items under its "include" are left out. ${buildIt}`)

  const entries = await allEntries(source, file, page, context)
  const items = new Map<string, Item>()
  const faults = new Set<string>()
  for (const [at, entry] of entries.entries()) {
    const whole = v.safeParse(itemSchema, entry)
    const parsed = whole.success ? whole : v.safeParse(summarySchema, entry)
    if (!parsed.success)
      faults.add(`${nameOf(entry) ?? `item ${at + 1}`} (${describeIssues(parsed.issues)[0]})`)
    else if (!items.has(parsed.output.name)) items.set(parsed.output.name, parsed.output)
  }

  if (faults.size > 0) {
    const rest = faults.size > 3 ? `, and ${faults.size - 3} more` : ''
    const some = [...faults].slice(0, 3).join(', ')
    context.warn(`Left out of ${label} as not valid: ${some}${rest}. Tell the registry's owner.`)
  }
  return [...items.values()]
}

const buildIt = "The registry's owner should publish the output of `vibe build`."

function nameOf(entry: unknown): string | undefined {
  return v.is(v.object({ name: v.string() }), entry) ? entry.name : undefined
}

async function readPage(
  source: Source,
  file: string,
  query?: Record<string, string>,
): Promise<Page | undefined> {
  const label = source.label(file)
  const text = await source.read(file, query)
  if (text === undefined) return undefined

  const json = withoutNulls(parseResponse(text, label))
  // shadcn's own index is a bare list.
  if (Array.isArray(json)) return { items: json }
  if (v.is(v.object({ include: v.array(v.string()), items: v.optional(v.never()) }), json))
    throw new VibeError('no-index', `${label} is not built: it has only "include".`, buildIt)
  return validate(pageSchema, json, label, tellTheOwner)
}

async function firstPage(source: Source): Promise<{ file: string; page: Page }> {
  let failure = new VibeError(
    'no-index',
    `There is no index at ${source.label('registry')}.`,
    'Check the address, or add items by name.',
  )
  try {
    const page = await readPage(source, 'registry')
    if (page) return { file: 'registry', page }
  } catch (error) {
    if (!isRefusal(error)) throw error
    failure = error
  }
  // Older registries call it `index`. In newer ones that is an item, which is no valid page.
  const page = await readPage(source, 'index').catch(() => undefined)
  if (page) return { file: 'index', page }
  throw failure
}

async function allEntries(
  source: Source,
  file: string,
  first: Page,
  context: SourceContext,
): Promise<unknown[]> {
  let entries = first.items
  const seen = new Set(entries.map(nameOf))
  const cutShort = (reason: string): unknown[] => {
    context.warn(
      `This is only the start of ${source.label(file)}: ${reason}. Its other items can still be added by name.`,
    )
    return entries
  }

  for (let { pagination } = first, pages = 1; pagination; pages++) {
    const { total = 0, limit, hasMore = entries.length < total } = pagination
    if (!hasMore) break
    if (pages === limits.indexPages) return cutShort('it has more than the limit of 500 pages')

    const query = { offset: String(entries.length), ...(limit && { limit: String(limit) }) }
    const page = await readPage(source, file, query)
    const names = page?.items.map(nameOf) ?? []
    if (!page || names.every((each) => seen.has(each)))
      return cutShort('it says that it has more, and sends no more')

    names.forEach((each) => seen.add(each))
    entries = entries.concat(page.items)
    pagination = page.pagination
  }
  return entries
}
