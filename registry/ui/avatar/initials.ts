/** The part of `Intl.Segmenter` used here, which TypeScript's libraries before ES2022 lack. */
interface Segmenter {
  segment: (text: string) => Iterable<{ segment: string }>
}

let letters: Segmenter | undefined

const spaces = /\s+/

/** The first letters of a name's first and last words. Accents and emoji stay whole. */
export function initialsOf(name: string): string {
  const segmenter =
    letters ?? new (Intl as unknown as { Segmenter: new () => Segmenter }).Segmenter()
  letters = segmenter
  const words = name.trim().split(spaces)

  return words
    .filter((_, index) => index === 0 || index === words.length - 1)
    .map((word) => [...segmenter.segment(word)][0]?.segment ?? '')
    .join('')
    .toUpperCase()
}
