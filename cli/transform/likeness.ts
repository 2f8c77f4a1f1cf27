/** How many lines of either text the other lacks. */
export function lineDistance(a: string, b: string): number {
  const surplus = new Map<string, number>()
  for (const line of a.split('\n')) surplus.set(line, (surplus.get(line) ?? 0) + 1)
  for (const line of b.split('\n')) surplus.set(line, (surplus.get(line) ?? 0) - 1)
  return [...surplus.values()].reduce((sum, count) => sum + Math.abs(count), 0)
}

/** False if one text has a word that the other lacks, which no formatter would cause. */
export function haveSameWords(a: string, b: string): boolean {
  const words = (text: string): string =>
    [...new Set(text.toLowerCase().match(/[\p{L}\p{N}_]+/gu))].sort().join()
  return words(a) === words(b)
}

/**
 * True if two texts differ only in white space, quotes, semicolons and trailing commas. It cannot
 * tell `' '` from `''`, so it is good for a label and never for deciding to overwrite.
 */
export function looksRestyled(a: string, b: string): boolean {
  const tokens = (text: string): string =>
    text
      .replace(/["';]/g, ' ')
      .replace(/,(?=\s*[)\]}>])/g, '')
      .replace(/\((\w+)\)(?=\s*=>)/g, ' $1')
      .match(/\w+|\S/g)
      ?.join(' ') ?? ''
  return tokens(a) === tokens(b)
}

/** Whether some line of `before` is in `after` only in another layout, as a formatter leaves it. */
export function hasRelaidLine(before: string, after: string): boolean {
  // A string keeps its quotes, or a class added at either end would leave the old line standing.
  const squash = (text: string): string =>
    text
      .replace(/["']([\w$]+)["'](?=\??:)/g, '$1')
      .replaceAll("'", '"')
      .replace(/[\s;,()]/g, '')
  const [lines, squashed] = [new Set(after.split('\n')), squash(after)]
  return before.split('\n').some((line) => !lines.has(line) && squashed.includes(squash(line)))
}
