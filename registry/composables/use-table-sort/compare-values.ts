export type SortDirection = 'ascending' | 'descending'

/** True for a cell with nothing in it, or with a number or date that is not one. */
export function isMissingValue(value: unknown): boolean {
  return (
    value == null || value === '' || Number.isNaN(value instanceof Date ? value.getTime() : value)
  )
}

/** A value's text. A plain object has none, and `String` would throw on one with no prototype. */
export function valueToText(value: unknown): string {
  if (Array.isArray(value)) return value.map(valueToText).join(', ')
  if (value == null) return ''
  const describe = value.toString
  return typeof describe === 'function' && describe !== Object.prototype.toString
    ? String(value)
    : ''
}

/** Kinds of value, in the order in which they sort when a column mixes them. */
const kinds = { number: 0, date: 1, boolean: 2, text: 3, missing: 4 }

function kindOf(value: unknown): number {
  if (isMissingValue(value)) return kinds.missing
  if (typeof value === 'number' || typeof value === 'bigint') return kinds.number
  if (typeof value === 'boolean') return kinds.boolean
  return value instanceof Date ? kinds.date : kinds.text
}

/**
 * An order for values of any type. Text follows the locale, with "item 2" before "item 10".
 * Missing values come last in both directions.
 */
export function createValueComparator(
  locale?: string,
): (a: unknown, b: unknown, direction?: SortDirection) => number {
  const collator = new Intl.Collator(locale, { numeric: true })

  return (a, b, direction = 'ascending') => {
    const sign = direction === 'ascending' ? 1 : -1
    // The usual case first: a large table compares millions of times.
    if (a && b && typeof a === 'string' && typeof b === 'string')
      return sign * collator.compare(a, b)

    const kindA = kindOf(a)
    const kindB = kindOf(b)
    if (kindA === kinds.missing || kindB === kinds.missing) return kindA - kindB

    if (kindA !== kindB) return sign * (kindA - kindB)
    if (kindA === kinds.text) return sign * collator.compare(valueToText(a), valueToText(b))
    // Not a subtraction, which rounds big integers and has no answer for two infinities.
    const x = typeof a === 'bigint' ? a : Number(a)
    const y = typeof b === 'bigint' ? b : Number(b)
    return sign * (Number(x > y) - Number(x < y))
  }
}
