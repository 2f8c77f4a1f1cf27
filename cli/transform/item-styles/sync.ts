import type { StyleRule } from './rules.ts'
import { Sheet, type Present } from './sheet.ts'
import { unitsOf, type Unit } from './units.ts'

// Each thing in the stylesheet has a stack of claims, one for each item that brings it. The top one
// is written, unless the user has a version of their own. The thing goes with the last claim.

/** The rules that another item claims. */
export interface Claimant {
  rules: StyleRule[]
  /** It builds on the item in hand, and so its values stay on top. */
  isDependent?: boolean
}

export interface SyncOptions {
  others?: Claimant[]
  /** What the files that this one imports define, and whether the user wrote that. */
  imported?: Map<string, { essence: string; isUsers: boolean }>
  /** The item's rules replace the user's. */
  overwrite?: boolean
  /** The user has asked for the item again, so its rules go back on top. */
  raise?: boolean
  /** The rules come from another stylesheet, with the ranks that they had there. */
  keepsRanks?: boolean
  /** Of the units that are about to go, picks those that the user has come to rely on. */
  spare?: (leaving: Unit[], users: Unit[]) => Unit[]
}

export interface SyncedStyles {
  css: string
  /** The rules of `next` that the item claims. */
  owned: StyleRule[]
  /** What the stylesheet has a version of the user's for. */
  kept: string[]
  /** What of the user's was overwritten. */
  replaced: string[]
  /** What stays only because `spare` picked it. */
  spared: string[]
}

interface Claim extends Unit, Pick<StyleRule, 'implied' | 'rank' | 'yours'> {
  isDependent?: boolean
}

const heightOf = ({ implied, rank = 0 }: Claim): number => (implied ? -Infinity : rank)

function claimsOf({ rules, isDependent }: Claimant): Claim[] {
  return [...unitsOf(rules).values()].map((unit) => {
    const { implied, rank, yours } = unit.rules[0]!
    return { ...unit, implied, rank, yours, isDependent }
  })
}

function topOf(claims: Claim[]): Claim | undefined {
  return claims.reduce<Claim | undefined>(
    (top, claim) => (top && heightOf(top) >= heightOf(claim) ? top : claim),
    undefined,
  )
}

/** Where a claim goes among its rivals. One that nobody contests needs no rank. */
function rankAmong(
  rivals: Claim[],
  old: Claim | undefined,
  next: Claim,
  raise: boolean,
): number | undefined {
  const listed = rivals.filter(({ implied }) => !implied)
  if (next.implied || listed.length === 0) return next.implied ? undefined : old?.rank
  const top = topOf(listed)!
  if (old && !old.implied) {
    const isOnTop = heightOf(old) > heightOf(top)
    // Items that agreed on a value both take its fix, whichever is updated first.
    const leads = old.essence === top.essence && next.essence !== old.essence
    if (isOnTop || !(leads || (raise && next.essence !== top.essence))) return old.rank
    if (leads) return heightOf(top) + 1
  }
  const above = listed.filter(({ isDependent }) => isDependent).map(heightOf)
  return above.length > 0 ? Math.min(...above) - 0.5 : heightOf(top) + 1
}

class Sync {
  readonly result: Omit<SyncedStyles, 'css'> = { owned: [], kept: [], replaced: [], spared: [] }
  readonly #sheet: Sheet
  readonly #options: SyncOptions
  readonly #rivals = new Map<string, Claim[]>()
  readonly #claimed = new Set<string>()

  constructor(sheet: Sheet, options: SyncOptions) {
    this.#sheet = sheet
    this.#options = options
    for (const claim of options.others?.flatMap(claimsOf) ?? [])
      this.#rivals.set(claim.key, [...this.#rivalsFor(claim), claim])
  }

  claim(next: Claim, old: Claim | undefined): void {
    const { imported, keepsRanks, raise = false } = this.#options
    const overwrite = this.#options.overwrite && !next.implied
    const rivals = this.#rivalsFor(next)
    const earlier = old ? [...rivals, old] : rivals
    const present = this.#sheet.find(next.key)

    const elsewhere = !present && earlier.length === 0 && imported?.get(next.key)
    if (elsewhere && (next.implied || elsewhere.isUsers)) {
      if (elsewhere.essence === next.essence) return
      if (!overwrite) return this.#keep(next)
    }

    const claim = { ...next, rank: keepsRanks ? next.rank : rankAmong(rivals, old, next, raise) }
    claim.yours = old?.yours ?? topOf(rivals)?.yours
    const isOnTop = topOf([...rivals, claim]) === claim
    const differs = present?.essence !== next.essence

    if (!present) {
      // A rule that the user has deleted stays so.
      if (!old || overwrite) this.#sheet.add(topOf([...rivals, claim])!)
    } else if (!this.#isUsers(present, earlier)) {
      if (isOnTop && differs) this.#sheet.replace(present, next)
    } else if (differs && !(overwrite && isOnTop)) {
      if (old?.essence !== next.essence) this.#keep(next)
      if (earlier.length === 0) return
    } else {
      if (!differs && earlier.length === 0) return
      if (differs || !old)
        claim.yours = { css: this.#sheet.sourceOf(present), rank: claim.rank ?? 0 }
      if (differs) this.result.replaced.push(next.label)
      if (differs) this.#sheet.replace(present, next)
    }

    const { rank, yours } = claim
    this.#claimed.add(next.key)
    this.result.owned.push(
      ...next.rules.map((rule, at) => (at === 0 ? { ...rule, rank, yours } : rule)),
    )
  }

  /** Gives the unit if nobody has a claim to it any more. */
  release(old: Claim): Present | undefined {
    const present = this.#sheet.find(old.key)
    if (present?.essence !== old.essence) return undefined
    const top = topOf(this.#rivalsFor(old))
    if (top && heightOf(top) > heightOf(old)) return undefined

    if (old.yours && (!top || heightOf(top) < old.yours.rank))
      this.#sheet.replace(present, old.yours.css)
    else if (!top) return present
    else if (top.essence !== present.essence) this.#sheet.replace(present, top)
    return undefined
  }

  isUnclaimed({ key, essence }: Unit): boolean {
    return (
      !this.#claimed.has(key) && !this.#rivals.get(key)?.some((each) => each.essence === essence)
    )
  }

  #rivalsFor({ key }: Unit): Claim[] {
    return this.#rivals.get(key) ?? []
  }

  #isUsers(present: Present, claims: Claim[]): boolean {
    const source = this.#sheet.sourceOf(present)
    return (
      claims.some(({ yours }) => yours?.css === source) ||
      !claims.some(({ essence }) => essence === present.essence)
    )
  }

  #keep({ implied, label, key }: Claim): void {
    // However the user loads a file or a plugin, it is loaded.
    if (!implied && !key.startsWith('@import')) this.result.kept.push(label)
  }
}

/** Takes a stylesheet from an item's `previous` rules to its `next`, around everyone else's. */
export function syncStyles(
  css: string,
  previous: StyleRule[],
  next: StyleRule[],
  options: SyncOptions = {},
): SyncedStyles {
  const sheet = new Sheet(css)
  const sync = new Sync(sheet, options)
  const before = new Map(claimsOf({ rules: previous }).map((claim) => [claim.key, claim]))

  for (const claim of claimsOf({ rules: next })) {
    sync.claim(claim, before.get(claim.key))
    before.delete(claim.key)
  }

  const leaving = [...before.values()].flatMap((claim) => sync.release(claim) ?? [])
  const users = sheet.units.filter((unit) => !leaving.includes(unit) && sync.isUnclaimed(unit))
  const spared = (leaving.length > 0 && options.spare?.(leaving, users)) || []
  for (const unit of leaving) if (!spared.includes(unit)) sheet.remove(unit)
  return { ...sync.result, spared: spared.map(({ label }) => label), css: sheet.toString() }
}
