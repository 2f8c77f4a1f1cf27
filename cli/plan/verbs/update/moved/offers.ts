/** A possible place of moved code, and by how much it is more alike than it has to be. */
export interface Offer<Value> {
  value: Value
  margin: number
}

/** With two that fit equally, either choice would be a guess. */
export function clearBest<Value>(offers: Offer<Value>[]): Value | undefined {
  const [first, second] = offers.toSorted((a, b) => b.margin - a.margin)
  return first && (!second || first.margin - second.margin >= 0.02) ? first.value : undefined
}
