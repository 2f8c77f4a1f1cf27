import type { Version } from '../../../project/file-history.ts'
import { countOf, distance, likeness, strays, type Bag } from '../../../transform/word-bag.ts'
import type { Revision } from './upstream-history.ts'

export type Confidence = 'certain' | 'likely' | 'unsure'

/** A file's merge base, and where it was found. */
export interface Base {
  from: 'current' | 'upstream-history' | 'app-history'
  confidence: Confidence
  /** As this project would have it. */
  text: string
  commit?: string
  time?: number
  style?: string
  /** For a base from the app's history: its words that an update would take out. */
  doomed?: string[]
}

export type NoBase = 'unrecognised' | 'uncommitted' | 'shallow' | 'edited-first' | 'transformed'

/** What is known of one file. */
export interface Evidence {
  /** Oldest first. The last is the file as it is, with no commit if it has changed since. */
  versions: Version[]
  /** The file as upstream has it now, unless it was dropped. */
  today?: string
  revisions: Revision[]
  /** Whether the clone may lack revisions before its first, or after its last. */
  gaps: { before: boolean; after: boolean }
  /** The commits that copied the file's item anew. */
  recopies: Set<string>
  /** The styles that the app's settings name. */
  styles: string[]
  /** Whether shadcn-vue's CLI rewrote the classes in a way that Vibe does not. */
  isTransformed: boolean
  bag: (text: string) => Bag
  essence: (text: string) => string
  /** A revision as this project would have it, if that can be made. */
  render: (text: string) => Promise<string | undefined>
  /** A committed text with its imports brought up to the project's present aliases. */
  realias: (text: string) => string
  /** Whether a text imports something that upstream never did. */
  hasOwnImports: (text: string) => boolean
}

/** Below these a text is taken for another file. Today's upstream has drifted, so less is asked. */
export const leastLikeness = { revision: 0.6, today: 0.5 }
const closeLikeness = 0.8
/** The part of upstream's change that a commit must bring to count as a new copy. */
const newCopyShare = 0.8

interface Match {
  revision: Revision
  distance: number
  confidence: Confidence
}

/** Whether a version's commit says when it was made. */
function isDated({ commit, isCutOff }: Version): boolean {
  return !!commit && !isCutOff
}

export async function findBase(evidence: Evidence): Promise<Base | NoBase> {
  const { versions, today, revisions, gaps, essence } = evidence
  const local = versions.at(-1)!.text
  if (today !== undefined && essence(local) === essence(today))
    return { from: 'current', confidence: 'certain', text: today }

  const match = followRevisions(evidence)
  const [first] = versions
  const mayBeOlder =
    gaps.before && !(isDated(first!) && revisions.some(({ time }) => time <= first!.time))
  // What is merely nearest among the later revisions would hide the fixes before it.
  const isTrusted = !!match && (match.distance === 0 || !mayBeOlder)
  const text = isTrusted ? await evidence.render(match.revision.text) : undefined
  if (!match || text === undefined) {
    const isRuledOut = !match && revisions.length > 0 && !mayBeOlder
    return isRuledOut || today === undefined ? 'unrecognised' : followCommits(evidence, today)
  }

  const { revision } = match
  const mayBeNewer = gaps.after && match.distance > 0 && first!.time > revisions.at(-1)!.time
  const confidence = mayBeNewer ? 'unsure' : match.confidence
  if (today !== undefined && essence(text) === essence(today))
    return { from: 'current', confidence, text: today }
  const isAlike = (each: Revision): boolean =>
    each.style === revision.style && each.text === revision.text
  const { commit, time, style } = revisions.find(isAlike)!
  return { from: 'upstream-history', confidence, text, commit, time, style }
}

/** The revision that the file was last copied from. */
function followRevisions(evidence: Evidence): Match | undefined {
  const { versions, bag } = evidence
  let base: Match | undefined
  for (const version of versions) {
    const match = nearest(evidence, version)
    if (!match) continue
    if (!base) {
      base = match
      continue
    }

    const [old, next] = [bag(base.revision.text), bag(match.revision.text)]
    const gain = distance(bag(version.text), old) - match.distance
    // An edit can make a file look like an older revision, but no one copies an older one.
    const isLater =
      match.revision.time >= base.revision.time || match.revision.style !== base.revision.style
    const isSurer = match.distance === 0 && base.distance > 0
    const isNewCopy = gain > 0 ? gain >= distance(old, next) * newCopyShare : match.distance === 0
    if (isSurer || (isLater && isNewCopy)) base = match
  }
  return base
}

function nearest(evidence: Evidence, version: Version): Match | undefined {
  const { revisions, styles, bag } = evidence
  const words = bag(version.text)
  const isEarlier = ({ time }: Revision): boolean => time <= version.time
  // Dates that put the copy before every revision are wrong, as after a rewritten history.
  const hasDate = isDated(version) && revisions.some(isEarlier)
  const scored = revisions.flatMap((revision) => {
    const far = distance(words, bag(revision.text))
    if (far > 0 && !isEarlier(revision) && revisions.some(isEarlier)) return []
    // A small edit can resemble another style, which therefore has to fit far better.
    const isHome = !revision.style || styles.includes(revision.style)
    return { revision, cost: isHome ? far : far * 2 + 3 }
  })
  const least = Math.min(...scored.map(({ cost }) => cost))
  const tied = scored.filter(({ cost }) => cost === least)

  // A commit's date tells which revision was being served. Without one the oldest is the safest:
  // it can cause a conflict, and cannot hide a fix.
  const ranked = tied.map(({ revision }) => revision)
  if (hasDate) ranked.unshift(...ranked.splice(0, ranked.filter(isEarlier).length).reverse())
  const [chosen] = ranked
  if (!chosen) return undefined
  const alike = likeness(words, bag(chosen.text))
  if (alike < leastLikeness.revision) return undefined

  const far = distance(words, bag(chosen.text))
  const twins = ranked.filter(({ text }) => distance(bag(text), bag(chosen.text)) === 0)
  const isClear = alike >= closeLikeness && (hasDate || twins.length === tied.length)
  return {
    revision: nearestInOrder(evidence, version.text, twins),
    distance: far,
    confidence: far === 0 ? 'certain' : isClear ? 'likely' : 'unsure',
  }
}

/** Tells apart revisions with the same words, by which sign or word follows which. The first wins a tie. */
function nearestInOrder({ essence }: Evidence, text: string, twins: Revision[]): Revision {
  const essences = new Set(twins.map((twin) => (twins.length > 1 ? essence(twin.text) : '')))
  if (essences.size === 1) return twins[0]!
  const pairsOf = (source: string): Bag => {
    const words = essence(source).match(/[^\s"{}[\],:]+/g) ?? []
    return countOf(words.map((word, at) => `${words[at - 2]} ${words[at - 1]} ${word}`))
  }
  const own = pairsOf(text)
  const far = twins.map((twin) => distance(own, pairsOf(twin.text)))
  return twins[far.indexOf(Math.min(...far))]!
}

/** With no word from upstream's past: the commit that brought the file, or last copied it anew. */
function followCommits(evidence: Evidence, today: string): Base | NoBase {
  const { versions, bag, essence, realias } = evidence
  const target = bag(today)
  const isToday = ({ text }: Version): boolean =>
    distance(bag(text), target) === 0 && essence(realias(text)) === essence(today)

  const copy = versions.reduce((base, version, at) =>
    isToday(version) ||
    (version.commit && isCopiedAnew(evidence, target, base, versions[at - 1]!, version))
      ? version
      : base,
  )
  if (isToday(copy)) return { from: 'current', confidence: 'certain', text: today }

  const alike = likeness(bag(copy.text), target)
  if (alike < leastLikeness.today) return 'unrecognised'
  if (!copy.commit) return 'uncommitted'
  if (copy.isCutOff) return 'shallow'
  if (evidence.isTransformed) return 'transformed'
  if (evidence.hasOwnImports(copy.text)) return 'edited-first'
  const { commit, time } = copy
  const text = realias(copy.text)
  const doomed = [...bag(text).keys()].filter((word) => !target.has(word))
  return { from: 'app-history', confidence: 'likely', text, commit, time, doomed }
}

/** Whether a commit took the file towards today's upstream, and left none of the user's edits. */
function isCopiedAnew(
  { bag, recopies }: Evidence,
  target: Bag,
  base: Version,
  previous: Version,
  version: Version,
): boolean {
  const [old, before, after] = [bag(base.text), bag(previous.text), bag(version.text)]
  const gain = distance(old, target) - distance(after, target)
  if (gain < 0 || distance(before, after) === 0) return false

  const edits = strays(before, old, target)
  const unexplained = strays(after, old, target)
  if (unexplained.some((word) => edits.includes(word))) return false
  // What is left is a new edit, or a revision between the two. Only an overwrite undoes every edit.
  const isOverwritten = version.mayBeAnother || edits.length > 1 || recopies.has(version.commit)
  if (gain === 0) return unexplained.length > 0 && version.mayBeAnother
  return unexplained.length <= (isOverwritten ? gain : gain / 10)
}
