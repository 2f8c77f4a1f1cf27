import { computed, type ComputedRef } from 'vue'
import { fold, scoreMatch } from './fuzzy'
import type { CommandEntry } from './types'

export interface CommandGroup<Entry> {
  label?: string
  entries: Entry[]
}

const spaces = /\s+/

/** The entries that match, best first. */
export function useCommandResults<Entry extends CommandEntry>(
  items: () => Entry[],
  query: () => string,
): ComputedRef<Entry[]> {
  const searchable = computed(() =>
    items().map((entry) => ({
      entry,
      label: fold(entry.label),
      other: fold(
        [...(entry.keywords ?? []), entry.description ?? '', entry.group ?? ''].join(' '),
      ),
    })),
  )

  return computed(() => {
    const words = fold(query()).split(spaces).filter(Boolean)
    if (words.length === 0) return items()

    return searchable.value
      .map(({ entry, label, other }) => ({ entry, score: scoreMatch(words, label, other) }))
      .filter(({ score }) => score > 0)
      .sort((a, b) => b.score - a.score)
      .map(({ entry }) => entry)
  })
}

/** Gathers entries by group. A group stands where its first entry stood. */
export function groupCommands<Entry extends CommandEntry>(entries: Entry[]): CommandGroup<Entry>[] {
  const groups = new Map<string | undefined, CommandGroup<Entry>>()
  for (const entry of entries) {
    const group = groups.get(entry.group) ?? { label: entry.group, entries: [] }
    group.entries.push(entry)
    groups.set(entry.group, group)
  }
  return [...groups.values()]
}
