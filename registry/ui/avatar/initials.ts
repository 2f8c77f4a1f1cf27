let letters: Intl.Segmenter | undefined

/** The first letters of a name's first and last words. Accents and emoji stay whole. */
export function initialsOf(name: string): string {
  const segmenter = (letters ??= new Intl.Segmenter())
  const words = name.trim().split(/\s+/)

  return words
    .filter((_, index) => index === 0 || index === words.length - 1)
    .map((word) => segmenter.segment(word).containing(0)?.segment ?? '')
    .join('')
    .toUpperCase()
}
