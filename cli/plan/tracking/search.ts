import { basename, dirname, join, relative, sep } from 'node:path'
import { stoodBeside } from '../../project/git.ts'
import { isInside } from '../../project/paths.ts'
import type { Project } from '../../project/project.ts'
import { stemOf } from '../../transform/kinship.ts'
import { projectFiles } from '../usage/index.ts'
import { findLookalikes, type Lookalike, type Wanted } from './lookalikes.ts'

export interface Sighting {
  /** Where it is, if that is beyond fair doubt. */
  path?: string
  /** Whether others of the item's files went the same way. */
  inCompany: boolean
  /** Otherwise where it may be, the likeliest first. */
  candidates: string[]
}

/** The score that a file needs, with none, one or both of its name and its company to go by. */
const needed = [0.7, 0.5, 0.2] as const
const worthNaming = 0.35
/** What company adds to a candidate's rank, and by how much the first must lead the second. */
const [companyBonus, lead] = [0.3, 0.15]

const isNamesake = (each: Wanted, path: string): boolean => each.stem === stemOf(path)

/** Looks for moved files among those of the project that are not `owned` by a record. */
export function search(
  project: Project,
  wanted: Wanted[],
  owned: Set<string>,
): Map<Wanted, Sighting> {
  const stems = new Map(unownedFiles(project, owned).map((path) => [path, stemOf(path)]))
  const files = [...stems.keys()]
  const state = new Search(project, wanted)

  // Most moves keep the name, and then no other file is read.
  state.consider(findLookalikes(files, wanted, (each, path) => each.stem === stems.get(path)))
  state.doubtLoneNamesakes()
  state.consider(findLookalikes(files, state.open(), (each, path) => each.stem !== stems.get(path)))
  return new Map(wanted.map((each) => [each, state.sightingOf(each)]))
}

/** Which of the files that look like a missing one it has become. */
class Search {
  readonly #project: Project
  readonly #wanted: Wanted[]
  readonly #lookalikes: Map<Wanted, Lookalike[]>
  readonly #byPath = new Map<string, Lookalike[]>()
  readonly #found = new Map<Wanted, Lookalike>()

  constructor(project: Project, wanted: Wanted[]) {
    this.#project = project
    this.#wanted = wanted
    this.#lookalikes = new Map(wanted.map((each) => [each, []]))
  }

  open(): Wanted[] {
    return this.#wanted.filter((each) => !this.#found.has(each))
  }

  consider(lookalikes: Lookalike[]): void {
    for (const each of lookalikes.filter(({ score }) => score >= needed[2])) {
      this.#lookalikes.get(each.of)!.push(each)
      this.#byPath.set(each.path, [...(this.#byPath.get(each.path) ?? []), each])
    }
    // Each file that is found is company for its item's others, and one rival fewer.
    for (let before = -1; before < this.#found.size;) {
      before = this.#found.size
      for (const each of this.open()) this.#decide(each)
    }
  }

  /** A namesake that differs may be a stranger, with the file itself elsewhere under a new name. */
  doubtLoneNamesakes(): void {
    for (const [each, found] of this.#found)
      if (found.score < 1 && !this.#hasCompany(found)) this.#found.delete(each)
  }

  sightingOf(each: Wanted): Sighting {
    const found = this.#found.get(each)
    if (found) return { path: found.path, inCompany: this.#hasCompany(found), candidates: [] }
    const likely = this.#free(each).filter(({ score }) => score >= worthNaming)
    return { inCompany: false, candidates: likely.slice(0, 3).map(({ path }) => path) }
  }

  #decide(each: Wanted): void {
    const [best, second] = this.#free(each)
      .map((lookalike) => ({ ...lookalike, lookalike, inCompany: this.#hasCompany(lookalike) }))
      .map((one) => ({ ...one, rank: one.score + (one.inCompany ? companyBonus : 0) }))
      .sort((a, b) => b.rank - a.rank)
    if (!best) return

    const hasName = isNamesake(each, best.path)
    const isTelling = hasName && (best.inCompany || each.stem !== 'index')
    if (best.score < needed[Number(isTelling) + Number(best.inCompany)]!) return
    // Two parts of one item can be all but the same, and then each keeps its name.
    if (!hasName && this.#rivals(best).some(({ score }) => score >= best.score)) return
    const isClose = second && best.rank - second.rank < lead
    if (isClose && !this.#rivals(second).some(({ score }) => score > second.score)) return
    // A copy that the user made long ago is their own.
    if (!best.inCompany && stoodBeside(this.#project.draft, each.path, best.path)) return
    this.#found.set(each, best.lookalike)
  }

  /** The lookalikes that are not known to be another file, the likeliest first. */
  #free(each: Wanted): Lookalike[] {
    const isTaken = (path: string): boolean =>
      this.#byPath.get(path)!.some((other) => this.#found.get(other.of) === other)
    return this.#lookalikes
      .get(each)!
      .filter(({ path }) => !isTaken(path))
      .sort((a, b) => b.score - a.score)
  }

  /** The other missing files that look like the same one. */
  #rivals({ of, path }: Lookalike): Lookalike[] {
    return this.#byPath.get(path)!.filter((other) => other.of !== of && !this.#found.has(other.of))
  }

  /** Whether another of the item's files made the same journey. */
  #hasCompany({ of, path }: Lookalike): boolean {
    if (dirname(path) === dirname(of.path)) return false
    return this.#wanted.some((other) => {
      if (other === of || other.item !== of.item) return false
      const folder = join(dirname(path), relative(dirname(of.path), dirname(other.path)))
      const found = this.#found.get(other)
      const places = found
        ? [found]
        : this.#lookalikes.get(other)!.filter(({ score }) => score >= needed[0])
      return places.some((place) => place.path !== path && dirname(place.path) === folder)
    })
  }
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
