import { posix } from 'node:path'
import { baseOf, type FileRecord } from '../../../project/records.ts'
import {
  kinship,
  languageOf,
  phrasesOf,
  siblingsAmong,
  stemOf,
} from '../../../transform/kinship.ts'

interface NewFile {
  source: string
  content: string
  path: string
}

/** How alike two files must be to count as one, by what their names have in common. */
const needed = { sameName: 0.25, partOfName: 0.4, otherName: 0.5, otherLanguage: 0.6 }
/** By how much a file must be more like another's text than its own, for the two to have traded. */
const lead = 0.25

/** For the source of each new file, the old file that it carries on. */
export function pairFiles(olds: FileRecord[], news: NewFile[]): Map<string, FileRecord> {
  const pairs = new Map<string, FileRecord>()
  const paired = new Set<FileRecord>()
  function pair(old: FileRecord, file: NewFile): void {
    if (paired.has(old) || pairs.has(file.source)) return
    pairs.set(file.source, old)
    paired.add(old)
  }
  const bySource = new Map(news.map((file) => [file.source, file]))
  const heirs = new Map(
    olds.map((old) => [
      old,
      bySource.get(old.source) ?? news.find(({ path }) => path === old.path),
    ]),
  )
  for (const [old, heir] of heirs)
    if (heir && [null, heir.content].includes(baseOf(old))) pair(old, heir)

  const changed = olds.filter((old) => !paired.has(old) && old.content !== null)
  const arrivals = news.filter(({ source }) => !pairs.has(source))
  if (changed.length > 0 && (arrivals.length > 1 || changed.some((old) => !heirs.get(old)))) {
    const phrases = new Map<object, ReturnType<typeof phrasesOf>>([
      ...olds.map((old) => [old, phrasesOf(baseOf(old) ?? '')] as const),
      ...arrivals.map((file) => [file, phrasesOf(file.content)] as const),
    ])
    const siblingsOf = siblingsAmong(olds.map((old) => phrases.get(old)!))
    const scoreOf = (old: FileRecord, file: NewFile): number =>
      kinship(phrases.get(old)!, phrases.get(file)!, siblingsOf(phrases.get(old)!))

    const usual = new Map<object, number>()
    for (const old of changed) {
      const heir = heirs.get(old)
      if (heir && phrases.has(heir))
        for (const each of [old, heir]) usual.set(each, scoreOf(old, heir))
    }
    const isInDoubt = (each: object): boolean => (usual.get(each) ?? 0) <= 1 - lead
    const offers = changed.filter(isInDoubt).flatMap((old) =>
      arrivals.filter(isInDoubt).flatMap((file) => {
        // A component that gives most of its script to a module is still that component.
        if (heirs.get(old) && languageOf(old.source) !== languageOf(file.source)) return []
        const [score, least] = [scoreOf(old, file), leastLikeness(old.source, file.source)]
        const toBeat = Math.max(...[old, file].map((each) => (usual.get(each) ?? -1) + lead))
        return score >= Math.max(least, toBeat) ? [{ old, file, rank: score - least }] : []
      }),
    )
    for (const offer of offers.sort((a, b) => b.rank - a.rank)) {
      const { old, file, rank } = offer
      // With two files that fit equally, either choice would be a guess.
      const isTied = offers.some(
        (other) =>
          other !== offer &&
          (other.old === old || other.file === file) &&
          !paired.has(other.old) &&
          !pairs.has(other.file.source) &&
          Math.abs(rank - other.rank) < 0.02,
      )
      if (!isTied) pair(old, file)
    }
  }

  for (const [old, heir] of heirs) if (heir) pair(old, heir)
  // In a folder that was renamed, a file that kept its name went along, however much it changed.
  const journey = (from: string, to: string): string =>
    `${posix.dirname(from)}\n${posix.dirname(to)}`
  const journeys = new Set([...pairs].map(([source, old]) => journey(old.source, source)))
  for (const old of changed) {
    const file = arrivals.find(
      ({ source }) =>
        posix.basename(source) === posix.basename(old.source) &&
        journeys.has(journey(old.source, source)),
    )
    if (file) pair(old, file)
  }
  return pairs
}

function leastLikeness(from: string, to: string): number {
  const [a, b] = [stemOf(from), stemOf(to)]
  const isSameLanguage = languageOf(from) === languageOf(to)
  if (a === b && a !== 'index') return isSameLanguage ? needed.sameName : needed.partOfName
  if (!isSameLanguage) return needed.otherLanguage
  return a.includes(b) || b.includes(a) ? needed.partOfName : needed.otherName
}
