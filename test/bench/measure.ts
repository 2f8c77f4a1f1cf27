export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)]

/** Runs the contenders in turn, so that drift hits all alike, and gives the median of each. */
export async function sideBySide(contenders, rounds = 15) {
  const samples = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]))
  for (let round = -1; round < rounds; round++) {
    for (const [name, run] of Object.entries(contenders)) {
      const value = await run()
      if (round >= 0) samples[name].push(value)
    }
  }
  return Object.fromEntries(Object.entries(samples).map(([name, values]) => [name, median(values)]))
}

/** A result row for one time over another. */
export function ratio(label, ours, theirs, atMost) {
  const detail = `${ours.toFixed(1)} ms against ${theirs.toFixed(1)} ms`
  return { label, value: ours / theirs, unit: '×', atMost, detail }
}

/** A result row for how time grows with size, once the time for a single item is taken from both. */
export function growth(label, { one, small, large }, atMost) {
  const row = ratio(label, large - one, small - one, atMost)
  return { ...row, detail: `${row.detail}, each less ${one.toFixed(1)} ms for one item` }
}
