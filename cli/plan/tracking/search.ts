import { readFileSync, statSync } from 'node:fs'
import { basename, dirname, join, relative, sep } from 'node:path'
import { stoodBeside } from '../../project/git.ts'
import { isInside } from '../../project/paths.ts'
import type { Project } from '../../project/project.ts'
import { decodeText } from '../../project/text-file.ts'
import { kinship, languageOf, phrasesOf, stemOf, type Phrases } from '../../transform/kinship.ts'
import { projectFiles } from '../usage.ts'

/** A file that is not where its record says. Paths are absolute. */
export interface Wanted {
  item: string
  path: string
  text: string
  phrases: Phrases
  siblings: (phrase: string) => boolean
  /** Rules out a file that is alike for another reason. */
  rejects: (path: string, text: string) => boolean
}

export interface Sighting {
  /** Where it is, if that is beyond fair doubt. */
  path?: string
  /** Whether others of the item's files went the same way. */
  inCompany: boolean
  /** Otherwise where it may be, the likeliest first. */
  candidates: string[]
}

interface Match {
  path: string
  score: number
}

const likeness = { sure: 0.7, sureByName: 0.5, inCompany: 0.2, possible: 0.35, lead: 0.15 }

/** Looks for moved files among those of the project that no record `owns`. */
export function search(
  project: Project,
  wanted: Wanted[],
  owned: Set<string>,
): Map<Wanted, Sighting> {
  const files = unownedFiles(project, owned)
  const matches = new Map(wanted.map((each): [Wanted, Match[]] => [each, []]))
  const found = new Map<Wanted, string>()
  const open = (): Wanted[] => wanted.filter((each) => !found.has(each))
  const free = (each: Wanted): Match[] => {
    const taken = new Set(found.values())
    return matches
      .get(each)!
      .filter(({ path }) => !taken.has(path))
      .sort((a, b) => b.score - a.score)
  }

  function compare(
    paths: string[],
    among: Wanted[],
    fits: (each: Wanted, path: string) => boolean,
  ): void {
    const mayBe = among.length > 0 && sieve(among)
    for (const path of mayBe ? paths : []) {
      const { text = '', suspects = [] } = (mayBe && mayBe(path, fits)) || {}
      const phrases = suspects.length > 0 && phrasesOf(text)
      for (const each of suspects) {
        const score = phrases ? kinship(each.phrases, phrases, each.siblings) : 0
        if (score >= likeness.inCompany && !each.rejects(path, text))
          matches.get(each)!.push({ path, score })
      }
    }
  }

  /** Whether another of the item's files made the same journey. */
  const hasCompany = (each: Wanted, path: string): boolean =>
    wanted.some((other) => {
      if (other === each || other.item !== each.item) return false
      const step = relative(dirname(each.path), dirname(other.path))
      const isBeside = (to: string): boolean =>
        to !== path && dirname(to) === join(dirname(path), step)
      const known = found.get(other)
      if (dirname(path) === dirname(each.path)) return false
      if (known) return isBeside(known)
      return matches
        .get(other)!
        .some((match) => match.score >= likeness.sure && isBeside(match.path))
    })

  function decide(): void {
    for (const each of open()) {
      const ranked = free(each)
        .slice(0, 20)
        .map((match) => {
          const isNamesake = stemOf(match.path) === stemOf(each.path)
          const inCompany = hasCompany(each, match.path)
          const isTelling = isNamesake && stemOf(each.path) !== 'index'
          const needed =
            isNamesake && inCompany
              ? likeness.inCompany
              : isTelling || inCompany
                ? likeness.sureByName
                : likeness.sure
          return {
            ...match,
            isNamesake,
            inCompany,
            needed,
            rank: match.score + (inCompany ? 0.3 : 0),
          }
        })
      const [best, second] = ranked.sort((a, b) => b.rank - a.rank)
      if (!best || best.score < best.needed) continue
      // Two parts of one item can be all but the same, and then each keeps its name.
      const claims = (other: Wanted): boolean =>
        other !== each &&
        matches.get(other)!.some(({ path, score }) => path === best.path && score >= best.score)
      if (!best.isNamesake && open().some(claims)) continue
      const isAnothers =
        second &&
        open().some(
          (other) =>
            other !== each &&
            matches
              .get(other)!
              .some(({ path, score }) => path === second.path && score > second.score),
        )
      if (second && !isAnothers && best.rank - second.rank < likeness.lead) continue
      if (!best.inCompany && stoodBeside(project.draft, each.path, best.path)) continue
      found.set(each, best.path)
    }
  }

  // Most moves keep the name, and then no other file is read.
  const isNamesake = (each: Wanted, path: string): boolean => stemOf(each.path) === stemOf(path)
  const stems = new Set(wanted.map(({ path }) => stemOf(path)))
  compare(
    files.filter((path) => stems.has(stemOf(path))),
    wanted,
    isNamesake,
  )
  decide()
  // A namesake that differs may be a stranger, with the file itself elsewhere under a new name.
  for (const [each, path] of found) {
    const isExact = matches.get(each)!.some((match) => match.path === path && match.score === 1)
    if (!isExact && !hasCompany(each, path)) found.delete(each)
  }
  compare(files, open(), (each, path) => !isNamesake(each, path))
  decide()
  decide()

  return new Map(
    wanted.map((each) => {
      const likely = found.has(each)
        ? []
        : free(each).filter(({ score }) => score >= likeness.possible)
      const path = found.get(each)
      return [
        each,
        {
          path,
          inCompany: !!path && hasCompany(each, path),
          candidates: likely.slice(0, 3).map(({ path }) => path),
        },
      ]
    }),
  )
}

function unownedFiles(project: Project, owned: Set<string>): string[] {
  const files = projectFiles(project)
  // Another app in the same repository has its own copies.
  const otherApps = files
    .filter(
      (path) => basename(path) === 'vibe.json' && !isInside(dirname(path), project.draft.root),
    )
    .map((path) => dirname(path) + sep)
  return files.filter((path) => !owned.has(path) && !otherApps.some((app) => path.startsWith(app)))
}

/** Gives a quick test, by language, size and longer words, of which wanted files a file could be. */
function sieve(
  wanted: Wanted[],
): (
  path: string,
  fits: (each: Wanted, path: string) => boolean,
) => { text: string; suspects: Wanted[] } | undefined {
  const wordsOf = (text: string): Set<string> => new Set(text.match(/\w{5,}/g))
  const byLanguage = new Map<string, Wanted[]>()
  const holders = new Map<string, Wanted[]>()
  const needed = new Map<Wanted, number>()
  for (const each of wanted) {
    const language = languageOf(each.path)
    byLanguage.set(language, [...(byLanguage.get(language) ?? []), each])
    const words = wordsOf(each.text)
    needed.set(each, Math.floor(words.size * 0.45))
    for (const word of words) holders.set(word, [...(holders.get(word) ?? []), each])
  }

  return (path, fits) => {
    const alike = byLanguage.get(languageOf(path))
    if (!alike) return undefined
    try {
      const { size } = statSync(path)
      const sized = alike.filter(
        ({ text }) => size > text.length / 5 && size < text.length * 8 + 500,
      )
      if (sized.length === 0) return undefined

      // Not through the draft, which would hold every file of the app in memory.
      const { text } = decodeText(readFileSync(path))
      const hits = new Map<Wanted, number>()
      for (const word of wordsOf(text))
        for (const each of holders.get(word) ?? []) hits.set(each, (hits.get(each) ?? 0) + 1)
      const suspects = sized.filter(
        (each) => (hits.get(each) ?? 0) >= needed.get(each)! && fits(each, path),
      )
      return { text, suspects }
    } catch {
      // A file that cannot be read is no reason to stop looking.
      return undefined
    }
  }
}
