export type OptionValue = string | number

/** One thing to choose. */
export interface ChoiceOption<Value extends OptionValue = OptionValue> {
  value: Value
  label: string
  /** A second, quieter line. */
  description?: string
  /** The heading that the option is listed under. */
  group?: string
  disabled?: boolean
}

/** A bare value is its own label. */
export type ChoiceOptions<Value extends OptionValue> = readonly (Value | ChoiceOption<Value>)[]

export function toOptions<Value extends OptionValue>(
  options?: ChoiceOptions<Value> | null,
): ChoiceOption<Value>[] {
  return (options ?? []).map((option) =>
    typeof option === 'object' ? option : { value: option, label: String(option) },
  )
}

/** Splits a list into runs of neighbours that share a group. */
export function groupRuns<Item>(
  items: readonly Item[],
  groupOf: (item: Item) => string | undefined,
): { group?: string; items: Item[] }[] {
  const runs: { group?: string; items: Item[] }[] = []
  for (const item of items) {
    const group = groupOf(item)
    const [last] = runs.slice(-1)
    if (last && last.group === group) last.items.push(item)
    else runs.push({ group, items: [item] })
  }
  return runs
}

/** The list without `value` if it had it, else with it. */
export function toggleInList<Value>(list: readonly Value[], value: Value): Value[] {
  return list.includes(value) ? list.filter((each) => each !== value) : [...list, value]
}
