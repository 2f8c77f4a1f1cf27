import { computed, type ComputedRef } from 'vue'
import { createRanker } from '@/lib/rank-text'
import type { CommandEntry } from './types'

export interface CommandGroup<Entry> {
  label?: string
  entries: Entry[]
}

/** The entries that match, best first. */
export function useCommandResults<Entry extends CommandEntry>(
  items: () => Entry[],
  query: () => string,
): ComputedRef<Entry[]> {
  const search = computed(() =>
    createRanker(items(), ({ keywords, description, group }) =>
      [...(keywords ?? []), description, group].join(' '),
    ),
  )
  return computed(() => (query() ? search.value(query()) : items()))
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
