import { moduleKey } from '../../../../project/paths.ts'
import type { Project } from '../../../../project/project.ts'
import { kinship, phrasesOf } from '../../../../transform/kinship.ts'
import { topLevelOf, type TopLevel } from '../../../../transform/merge/declarations/top-level.ts'
import { bindingsIn } from '../../../../transform/merge/imports/wanted.ts'
import { readerFor, type Document } from '../../../../transform/merge/syntax/document.ts'
import { isSourceFile } from '../../../../transform/scripts.ts'
import { moduleOf } from '../../../tracking/specifiers.ts'
import { clearBest, type Offer } from './offers.ts'
import { registryOf, type Home, type Leaver, type Stock } from './stock.ts'

export interface MovedDeclaration {
  key: string
  name: string
  to: Home
  isExported: boolean
}

/** How alike the two must be, unless the old file now takes the name from the new one. */
const needed = { exported: 0.3, settled: 0.7, private: 0.7 }
/** Many files have a short `props` or `id` of their own, all alike. */
const leastPrivatePhrases = 12

/** Finds the top-level declarations that left one file and are in another, by the same name. */
export class DeclarationFinder {
  readonly #project: Project
  readonly #homes: Home[]
  readonly #parsed = new Map<string, { document?: Document; declared: Map<string, TopLevel> }>()

  constructor(project: Project, { homes }: Stock) {
    this.#project = project
    this.#homes = homes.filter(({ path }) => isSourceFile(path))
  }

  /** `heir` is where the rest of the file goes. */
  leaving(leaver: Leaver, heir?: Home): MovedDeclaration[] {
    const before = this.#parse(leaver.path, leaver.base)
    const after = heir && this.#parse(heir.path, heir.content)
    if (after && !after.document) return []

    return [...before.declared].flatMap(([key, old]) => {
      if (after?.declared.has(key)) return []
      const name = old.names[0]!
      const offers = this.#homes
        .filter(({ item }) => registryOf(item) === registryOf(leaver.item))
        .filter(({ content }) => content.includes(name))
        .flatMap((to): Offer<MovedDeclaration>[] => {
          const now = this.#parse(to.path, to.content).declared.get(key)
          if (!now) return []
          const phrases = phrasesOf(old.text)
          const score = kinship(phrases, phrasesOf(now.text), () => false)
          const link = heir && now.isExported ? this.#link(heir, name, to) : 0
          const isNewThere =
            to.state !== 'settled' && !this.#parse(to.path, to.previous).declared.has(key)
          const isPublic = old.isExported && now.isExported
          if (link === 0 && !isPublic && (!isNewThere || phrases.size < leastPrivatePhrases))
            return []

          const least = needed[isNewThere ? (isPublic ? 'exported' : 'private') : 'settled']
          const margin = link > 0 ? link + score : score - least
          return margin >= 0
            ? [{ value: { key, name, to, isExported: now.isExported }, margin }]
            : []
        })
      return clearBest(offers) ?? []
    })
  }

  /** 2 if a file takes `name` from `home`, 1 if from another file of its item, and otherwise 0. */
  #link({ path, content }: Home, name: string, home: Home): number {
    const { document } = this.#parse(path, content)
    const modules = (document ? bindingsIn(document) : [])
      .filter((each) => each.original === name || (each.keyword === 'export' && each.name === ''))
      .map(({ from }) => moduleOf(this.#project, from, path))
    const isNamed = (each: Home): boolean => modules.includes(moduleKey(each.path))
    if (isNamed(home)) return 2
    return Number(this.#homes.some((each) => each.item === home.item && isNamed(each)))
  }

  #parse(path: string, text: string): { document?: Document; declared: Map<string, TopLevel> } {
    const id = `${path}\n${text}`
    if (!this.#parsed.has(id)) {
      const document = readerFor(path)(text)
      this.#parsed.set(id, { document, declared: document ? topLevelOf(document) : new Map() })
    }
    return this.#parsed.get(id)!
  }
}
