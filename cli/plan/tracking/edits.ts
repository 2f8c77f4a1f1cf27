import type { Formatters } from '../../project/formatters.ts'
import type { Draft } from '../../project/draft.ts'
import { haveSameWords } from '../../transform/likeness.ts'

const byDraft = new WeakMap<Draft, Promise<Formatters>>()

export function formattersOf(draft: Draft): Promise<Formatters> {
  const loading =
    byDraft.get(draft) ??
    import('../../project/formatters.ts').then(({ Formatters }) => new Formatters(draft))
  byDraft.set(draft, loading)
  return loading
}

/** Whether the file at `path` is its base, give or take a formatter's work. */
export async function isUnedited(
  draft: Draft,
  path: string,
  base: string | null,
): Promise<boolean> {
  const local = draft.read(path)
  if (local === base) return true
  if (local === undefined || base === null || !haveSameWords(base, local)) return false

  const formatter = await (await formattersOf(draft)).closest(base, local, path)
  return (await formatter?.format(base)) === local
}

/** Whether the file at `path` is what the app's tools make of `text`. */
export async function isAsInstalled(draft: Draft, path: string, text: string): Promise<boolean> {
  const format = (await formattersOf(draft)).onArrival(path)
  return (await format(text).catch(() => text)) === draft.read(path)
}
