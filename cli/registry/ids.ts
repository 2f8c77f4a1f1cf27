import { VibeError } from '../errors.ts'
import type { SourceContext } from './endpoints.ts'
import { isUrl } from './redact.ts'
import type { Item } from './schema.ts'
import { asOwn, siblingSource, type Source } from './sources.ts'

/** The id that an item is recorded under. One that is installed keeps the id that it has. */
export function idOf(source: Source, name: string, item: Item, context: SourceContext): string {
  const ref = source.ref(name)
  const id = usualId(source, source.template ? item.name : name)
  const recorded = context.recordOf(id)?.source
  if (recorded === undefined) return formerId(source, name, item, context) ?? id

  // A file or a URL may move. An id that is itself an address belongs to that address.
  const [mine, theirs] = [withoutGitRef(ref), withoutGitRef(recorded)]
  if (mine === theirs || (mine !== id && theirs !== id)) return id
  throw new VibeError(
    'id-taken',
    `The record for ${ref} is taken by another item, ${recorded}.`,
    `Run \`vibe remove ${id}\` first, and add both again.`,
  )
}

export function usualId(source: Source, name: string): string {
  return source.namespace === '' ? asOwn.ref(name) : source.namespace + name
}

export function withoutGitRef(ref: string): string {
  return ref.replace(/#.*/, '')
}

function formerId(
  source: Source,
  name: string,
  item: Item,
  context: SourceContext,
): string | undefined {
  if (source.template || source.repository) return undefined
  const label = source.label(name)
  const refs = [source.ref(name), source.namespace + name, label]
  const ids = [
    // Earlier releases wrote a slash in a name as a dot.
    name.includes('/') && source.namespace + name.replaceAll('/', '.'),
    // It may have been added by its URL, before its registry had a namespace.
    source.namespace && isUrl(label) && siblingSource(label, context).namespace + item.name,
  ]
  return ids
    .flatMap((id) => id || [])
    .find((id) => refs.includes(context.recordOf(id)?.source ?? ''))
}
