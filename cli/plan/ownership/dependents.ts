interface Needing {
  id: string
  needs: string[]
}

/** The ids of the items that need one, directly or through others. */
export function dependentsOf(items: Needing[], id: string): Set<string> {
  const users = new Map<string, string[]>()
  for (const item of items)
    for (const need of item.needs) (users.get(need) ?? users.set(need, []).get(need)!).push(item.id)

  const found = new Set(users.get(id))
  for (const each of found) users.get(each)?.forEach((user) => found.add(user))
  return found
}
