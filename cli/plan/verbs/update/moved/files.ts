import {
  kinship,
  languageOf,
  phrasesOf,
  stemOf,
  type Phrases,
} from '../../../../transform/kinship.ts'
import { isScriptFile } from '../../../../transform/scripts.ts'
import { dependentsOf } from '../../../ownership/dependents.ts'
import type { Layout } from '../../../placing/layout.ts'
import { clearBest, type Offer } from './offers.ts'
import { registryOf, type Home, type Leaver, type Stock } from './stock.ts'

/** How alike a file and its new home must be. The less there is to show for a move, the more. */
const needed = {
  new: { sameName: 0.3, otherName: 0.55 },
  changed: { sameName: 0.6, otherName: 0.7 },
  settled: { sameName: 0.5, otherName: 0.9 },
}
/** The same for what one file lost and another gained. */
const neededOfPart = { new: 0.35, changed: 0.5, settled: 0.6 }
/** Fewer phrases than this are alike by chance. */
const smallestPart = 12

const sizeOf = (phrases: Phrases): number => [...phrases.values()].reduce((a, b) => a + b, 0)

function without(phrases: Phrases, others: Phrases): Phrases {
  const left = [...phrases].map(([each, count]) => [each, count - (others.get(each) ?? 0)] as const)
  return new Map(left.filter(([, count]) => count > 0))
}

/** Finds where the text of a file has gone, by its likeness to the files of an update. */
export class FileFinder {
  readonly #layout: Layout
  readonly #homes: Home[]
  readonly #phrases = new Map<string, Phrases>()
  readonly #dependents = new Map<string, Set<string>>()

  constructor(layout: Layout, { homes }: Stock) {
    this.#layout = layout
    this.#homes = homes
  }

  /** The file that a dropped one has become, or has been folded into. */
  heirOf(leaver: Leaver): Home | undefined {
    const own = this.#phrasesOf(leaver.base)
    const namesakes = this.#homes.filter(({ path }) => stemOf(path) === stemOf(leaver.path))

    const offers = this.#candidates(leaver).flatMap((home): Offer<Home>[] => {
      // Names such as `index` and `types` say nothing.
      const isSameName =
        home.path === leaver.path || (namesakes.length === 1 && namesakes[0] === home)
      if (home.state !== 'new' && !isSameName && !this.#areRelated(leaver, home)) return []
      const score = kinship(own, this.#phrasesOf(home.content), this.#siblingsOf(leaver, home))
      const margin = score - needed[home.state][isSameName ? 'sameName' : 'otherName']
      return margin >= 0 ? [{ value: home, margin }] : []
    })
    return clearBest(offers)
  }

  /** The component or stylesheet that has gained what one that stays has lost. */
  heirOfPart(leaver: Leaver, next: Home): { home: Home; isMost: boolean } | undefined {
    // A script's parts have names, and go by those.
    if (isScriptFile(leaver.path)) return undefined
    const own = this.#phrasesOf(leaver.base)
    const lost = without(own, this.#phrasesOf(next.content))
    if (sizeOf(lost) < smallestPart) return undefined

    const reachable = this.#candidates(leaver).filter((home) => this.#areRelated(leaver, home))
    const offers = reachable.flatMap((home): Offer<Home>[] => {
      const before = this.#phrasesOf(home.state === 'settled' ? '' : home.previous)
      const gained = without(this.#phrasesOf(home.content), before)
      // What the file keeps may well be in the other too, as its props are.
      const news = without(gained, without(own, lost))
      const margin = kinship(lost, news, () => false) - neededOfPart[home.state]
      return margin >= 0 ? [{ value: home, margin }] : []
    })
    const home = clearBest(offers)
    return home && { home, isMost: sizeOf(lost) * 2 > sizeOf(own) }
  }

  #candidates({ item, path, next }: Leaver): Home[] {
    return this.#homes.filter(
      (home) =>
        home !== next &&
        // Only in another item can code have arrived before it leaves.
        (home.state !== 'settled' || home.item !== item) &&
        registryOf(home.item) === registryOf(item) &&
        languageOf(home.path) === languageOf(path),
    )
  }

  /** Whether the item that loses the code can still reach it there. */
  #areRelated({ item }: Leaver, home: Home): boolean {
    if (!this.#dependents.has(home.item))
      this.#dependents.set(home.item, dependentsOf(this.#layout.items, home.item))
    return home.item === item || this.#dependents.get(home.item)!.has(item)
  }

  /** Tests for a phrase of the files that stay in the item, since its parts all look alike. */
  #siblingsOf({ item }: Leaver, candidate: Home): (phrase: string) => boolean {
    const siblings = this.#homes
      .filter((home) => home.item === item && home !== candidate)
      .map(({ content }) => this.#phrasesOf(content))
    return (phrase) => siblings.some((each) => each.has(phrase))
  }

  #phrasesOf(text: string): Phrases {
    if (!this.#phrases.has(text)) this.#phrases.set(text, phrasesOf(text))
    return this.#phrases.get(text)!
  }
}
