type Branch = Record<string, unknown>

/** Arrays and plain objects. Anything else, such as a file or a date, is one value. */
function isBranch(value: unknown): value is Branch {
  if (typeof value !== 'object' || value === null) return false
  return Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype
}

const bracketedKeys = /\[(\w+)\]/g

/** `guests[0].name` becomes `guests.0.name`. */
export function normalizePath(path: string): string {
  return path.replace(bracketedKeys, '.$1')
}

export function isWithinPath(path: string, parent: string): boolean {
  return path === parent || path.startsWith(`${parent}.`)
}

export function valueAt(values: unknown, path: string): unknown {
  return path.split('.').reduce((branch, key) => (branch as Branch | undefined)?.[key], values)
}

const arrayIndex = /^\d+$/

/** Writes a value, making the objects and arrays on the way to it. */
export function setValueAt(values: object, path: string, value: unknown): void {
  const [key = '', ...rest] = path.split('.')
  if (key === '__proto__') throw new Error('A field cannot be named "__proto__".')

  const branch = values as Branch
  if (rest[0] === undefined) {
    branch[key] = value
    return
  }
  if (!isBranch(branch[key])) branch[key] = arrayIndex.test(rest[0]) ? [] : {}
  setValueAt(branch[key] as Branch, rest.join('.'), value)
}

export function cloneValues<Value>(value: Value): Value {
  if (Array.isArray(value)) return value.map(cloneValues) as Value
  if (!isBranch(value)) return value
  const entries = Object.entries(value).map(([key, each]) => [key, cloneValues(each)])
  return Object.fromEntries(entries) as Value
}

/** What a control holds before it is filled in, ticked or chosen from. */
export function isBlankValue(value: unknown): boolean {
  return Array.isArray(value)
    ? value.length === 0
    : value == null || value === '' || value === false
}

/** Deep equality, where a value that was never set equals one that was cleared. */
export function isSameValue(a: unknown, b: unknown): boolean {
  if (a instanceof Date && b instanceof Date) return a.getTime() === b.getTime()
  if (!isBranch(a) && !isBranch(b)) return Object.is(a, b) || (isBlankValue(a) && isBlankValue(b))

  const [left, right] = [a ?? {}, b ?? {}]
  if (!isBranch(left) || !isBranch(right)) return false
  if (Array.isArray(a) && Array.isArray(b) && a.length !== b.length) return false
  return Object.keys({ ...left, ...right }).every((key) => isSameValue(left[key], right[key]))
}
