const quoted = (cell) => [...cell.matchAll(/`([^`]+)`/g)].map(([, text]) => text)

/** The table under "Exceptions" in docs/adding-items.md: what each row quotes in its first two cells. */
export function readExceptions(manual) {
  const [section] = manual.split('### Exceptions')[1].split('\n#')
  return section
    .split('\n')
    .filter((line) => line.startsWith('| `'))
    .map((line) => line.split('|'))
    .map(([, items, spelling]) => ({ items: quoted(items), spellings: quoted(spelling) }))
}

/** A departure from the contract. A row that quotes all of `spellings` excuses it; none, nothing does. */
export const fault = (message, ...spellings) => ({ message, spellings })

/** The messages of an item's faults that no row excuses, each once. */
export function unexcused(exceptions, item, faults) {
  const rows = exceptions.filter(({ items }) => items.includes(item))
  const isExcused = ({ spellings }) =>
    spellings.length > 0 &&
    rows.some((row) => spellings.every((each) => row.spellings.includes(each)))
  return [...new Set(faults.filter((each) => !isExcused(each)).map(({ message }) => message))]
}
