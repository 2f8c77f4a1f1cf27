import { posix } from 'node:path'

/** How often each run of a few tokens occurs. Such runs outlast formatting, and keep some order. */
export type Phrases = Map<string, number>

function runsIn(tokens: string[], length: number): Phrases {
  const padded = [...Array<string>(length - 1).fill(''), ...tokens]
  const runs: Phrases = new Map()
  for (let at = 0; at < padded.length; at++) {
    let run = padded[at]!
    for (let next = 1; next < length; next++) run += ` ${padded[at + next] ?? ''}`
    runs.set(run, (runs.get(run) ?? 0) + 1)
  }
  return runs
}

export function phrasesOf(text: string): Phrases {
  return runsIn(text.match(/[\p{L}\p{N}_-]+/gu) ?? [], 2)
}

/** Words that any two files of a Vue app may share. */
const boilerplate = new Set(
  ' import export from as default const let type interface extends function return string number boolean true false script setup lang ts js vue template div span slot class props defineProps HTMLAttributes cn lib utils components'.split(
    ' ',
  ),
)
const commonWeight = 0.15

/**
 * From 0 to 1, how likely it is that one text was made from the other. What they share with
 * `siblings` counts for little, since the parts of one component all look alike.
 */
export function kinship(a: Phrases, b: Phrases, siblings: (phrase: string) => boolean): number {
  const weightOf = (phrase: string): number =>
    siblings(phrase) || phrase.split(' ').every((word) => boilerplate.has(word)) ? commonWeight : 1
  let [shared, total] = [0, 0]
  for (const [phrase, count] of a) {
    const weight = weightOf(phrase)
    shared += 2 * weight * Math.min(count, b.get(phrase) ?? 0)
    total += weight * count
  }
  for (const [phrase, count] of b) total += weightOf(phrase) * count
  return shared / total
}

/** Gives, for one of an item's files, the test of whether another of them has a phrase. */
export function siblingsAmong(files: Phrases[]): (own: Phrases) => (phrase: string) => boolean {
  const holders = new Map<string, number>()
  for (const file of files)
    for (const phrase of file.keys()) holders.set(phrase, (holders.get(phrase) ?? 0) + 1)
  return (own) => (phrase) => (holders.get(phrase) ?? 0) > (own.has(phrase) ? 1 : 0)
}

export function areKin(a: string, b: string): boolean {
  return kinship(phrasesOf(a), phrasesOf(b), () => false) >= 0.5
}

/** How far apart two texts are, leaving out what a formatter changes. */
export function distance(a: string, b: string): number {
  // Runs of three, so that like changes in two places are not taken for one another.
  const [first, second] = [a, b].map((text) => runsIn(text.match(/[\w-]+|[^\s\w"';,()]/g) ?? [], 3))
  let sum = 0
  for (const [run, count] of first!) sum += Math.abs(count - (second!.get(run) ?? 0))
  for (const [run, count] of second!) if (!first!.has(run)) sum += count
  return sum
}

/** The first of the candidates whose text is nearest to `text`. */
export function nearest<Candidate>(
  text: string,
  candidates: Candidate[],
  textOf: (candidate: Candidate) => string,
): Candidate {
  const distances = candidates.map((candidate) => distance(text, textOf(candidate)))
  return candidates[distances.indexOf(Math.min(...distances))]!
}

/** A file's name without its extension, letter case and hyphens. */
export function stemOf(path: string): string {
  return posix.parse(path.replaceAll('\\', '/')).name.toLowerCase().replace(/[-_]/g, '')
}

/** The same for extensions that one file can go between, such as `.js` and `.ts`. */
export function languageOf(path: string): string {
  return posix
    .extname(path.replaceAll('\\', '/'))
    .toLowerCase()
    .replace(/^\.[cm]?[jt]sx?$/, '.js')
    .replace(/^\.(s|p|post)css$/, '.css')
}
