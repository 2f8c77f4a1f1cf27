import { foldText } from '@/lib/fold-text'

const wordBreak = /[^\p{L}\p{N}]/u

function startsWord(text: string, index: number): boolean {
  return index === 0 || wordBreak.test(text.charAt(index - 1))
}

/** From 0.6 to 1 when `text` holds `word` whole, most at its start; else 0. */
function scoreWhole(word: string, text: string): number {
  if (text.startsWith(word)) return 1
  let best = 0
  for (let at = text.indexOf(word); at !== -1; at = text.indexOf(word, at + 1)) {
    best = Math.max(best, startsWord(text, at) ? 0.8 : 0.6)
  }
  return best
}

/** Up to 0.5 when `text` holds the letters in order, most for initials and runs; else 0. */
function scoreScattered(word: string, text: string): number {
  let points = 0
  let from = 0
  for (const letter of word) {
    const at = text.indexOf(letter, from)
    if (at === -1) return 0
    points += at === from || startsWord(text, at) ? 0.5 : 0.1
    from = at + letter.length
  }
  return points / word.length
}

/**
 * How well folded text answers the folded words of a query; 0 unless it answers every one.
 * Only the label is matched loosely, since in longer text almost any letters can be found.
 */
function scoreMatch(words: string[], label: string, other: string): number {
  // The whole query as the label, or as its start, beats the same words in another order.
  const phrase = words.join(' ')
  let total = Number(label === phrase) + Number(label.startsWith(phrase))
  for (const word of words) {
    const inLabel = scoreWhole(word, label) || scoreScattered(word, label)
    const score = Math.max(inLabel, scoreWhole(word, other) * 0.55)
    if (score === 0) return 0
    total += score
  }
  // Of two equal matches, the shorter label is the closer.
  return total + 0.01 / (label.length + 1)
}

const spaces = /\s+/

/**
 * Gives a search over `entries`, which it folds once. The search gives those that match, best
 * first. `otherOf` gives further text that finds an entry, such as keywords.
 */
export function createRanker<Entry extends { label: string }>(
  entries: readonly Entry[],
  otherOf?: (entry: Entry) => string,
): (query: string) => Entry[] {
  const folded = entries.map((entry) => ({
    entry,
    label: foldText(entry.label),
    other: otherOf ? foldText(otherOf(entry)) : '',
  }))

  return (query) => {
    const words = foldText(query).split(spaces).filter(Boolean)
    if (words.length === 0) return [...entries]

    return folded
      .map(({ entry, label, other }) => ({ entry, score: scoreMatch(words, label, other) }))
      .filter(({ score }) => score > 0)
      .sort((a, b) => b.score - a.score)
      .map(({ entry }) => entry)
  }
}
