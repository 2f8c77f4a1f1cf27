import { readFileSync, statSync } from 'node:fs'
import { decodeText } from '../../project/text-file.ts'
import { kinship, languageOf, phrasesOf, type Phrases } from '../../transform/kinship.ts'

/** A file that is not where its record says. Paths are absolute. */
export interface Wanted {
  item: string
  path: string
  stem: string
  text: string
  phrases: Phrases
  siblings: (phrase: string) => boolean
  /** Rules out a file that is alike for another reason. */
  rejects: (path: string, text: string) => boolean
}

export interface Lookalike {
  of: Wanted
  path: string
  /** From 0 to 1. */
  score: number
}

const longWordsOf = (text: string): Set<string> => new Set(text.match(/\w{5,}/g))
const leastSharedWords = 0.45

/** How like each file is to the wanted ones that it `fits`. Cheap tests set most pairs aside. */
export function findLookalikes(
  paths: string[],
  wanted: Wanted[],
  fits: (each: Wanted, path: string) => boolean,
): Lookalike[] {
  const described = wanted.map((each) => ({
    each,
    language: languageOf(each.path),
    words: [...longWordsOf(each.text)],
  }))

  return paths.flatMap((path) => {
    const own = languageOf(path)
    const fitting = described.filter(({ each, language }) => language === own && fits(each, path))
    const text =
      fitting.length > 0 &&
      readIfSized(
        path,
        fitting.map(({ each }) => each.text.length),
      )
    if (!text) return []

    const present = longWordsOf(text)
    const suspects = fitting.filter(
      ({ each, words }) =>
        words.filter((word) => present.has(word)).length >=
          Math.floor(words.length * leastSharedWords) && !each.rejects(path, text),
    )
    if (suspects.length === 0) return []
    const phrases = phrasesOf(text)
    return suspects.map(({ each }) => ({
      of: each,
      path,
      score: kinship(each.phrases, phrases, each.siblings),
    }))
  })
}

/** Not through the draft, which would hold every file of the app in memory. */
function readIfSized(path: string, lengths: number[]): string | undefined {
  try {
    const { size } = statSync(path)
    const isNear = lengths.some((length) => size > length / 5 && size < length * 8 + 500)
    return isNear ? decodeText(readFileSync(path)).text : undefined
  } catch {
    // A file that cannot be read is no reason to stop looking.
    return undefined
  }
}
