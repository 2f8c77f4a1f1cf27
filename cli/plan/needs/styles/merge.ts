import { messageOf, VibeError } from '../../../errors.ts'
import type { Project } from '../../../project/project.ts'
import { draftedRecords, type ItemRecord } from '../../../project/records.ts'
import { syntaxFault } from '../../../project/styles/stylesheet.ts'
import { classesStyledBy, reliedOn } from '../../../transform/item-styles/reliance.ts'
import type { StyleRule } from '../../../transform/item-styles/rules.ts'
import { Sheet } from '../../../transform/item-styles/sheet.ts'
import { syncStyles, type SyncOptions } from '../../../transform/item-styles/sync.ts'
import { unitsOf, type Unit } from '../../../transform/item-styles/units.ts'
import type { Arrival } from '../../ownership/arrival.ts'
import { dependentsOf } from '../../ownership/dependents.ts'
import type { PlacedItem } from '../../placing/layout.ts'
import type { Findings } from '../../plan.ts'
import { appsTexts, importedStyles } from './surroundings.ts'
import { wantedRules, type Uses } from './wanted.ts'

/** Plans an item's rules, and gives those that its record is to claim. */
export async function claimStyles(
  project: Project,
  findings: Findings,
  item: PlacedItem,
  uses: Uses,
  options: Arrival,
): Promise<ItemRecord['styles']> {
  const { id, record } = item
  const rules = await blamingCss(project, id, () => wantedRules(project, findings, item, uses))
  if (rules.length === 0 && !record?.styles) return undefined
  const owned = await merge(project, findings, id, record?.styles ?? [], rules, options)
  return owned.length > 0 ? owned : undefined
}

/** Gives up an item's rules. With `force`, also those that the app has come to use. */
export async function releaseStyles(
  project: Project,
  findings: Findings,
  { id, styles }: ItemRecord,
  force: boolean,
): Promise<void> {
  if (styles?.length && project.draft.exists(project.config.tailwind.css))
    await merge(project, findings, id, styles, [], { force })
}

async function merge(
  project: Project,
  findings: Findings,
  id: string,
  previous: StyleRule[],
  next: StyleRule[],
  { force, ...options }: Arrival & { force?: boolean },
): Promise<StyleRule[]> {
  const { draft, config } = project
  const path = config.tailwind.css
  const css = draft.read(path)
  if (css === undefined) {
    throw new VibeError(
      'no-stylesheet',
      `${id} has styles for ${path}, which is not there.`,
      'Correct "tailwind.css" in vibe.json, or run `vibe init`.',
    )
  }

  const records = draftedRecords(draft)
  const dependents = dependentsOf(records, id)
  const others = records.flatMap((each) =>
    each.id !== id && each.styles
      ? { rules: each.styles, isDependent: dependents.has(each.id) }
      : [],
  )
  const before = unitsOf(previous)
  const isNewUse = ({ key }: Unit): boolean => !before.get(key)?.rules[0]?.preceded
  const spare: SyncOptions['spare'] = force
    ? undefined
    : (leaving, users) => reliedOn(leaving.filter(isNewUse), users, appsTexts(project))

  const synced = await blamingCss(project, id, async () => {
    const imported = importedStyles(project).units
    return syncStyles(css, previous, next, { ...options, others, imported, spare })
  })
  draft.write(path, synced.css)

  const list = (labels: string[]): string => [...new Set(labels)].join(', ')
  if (synced.kept.length > 0)
    findings.kept.push({
      path,
      reason: `your values for ${list(synced.kept)} stay; --overwrite takes those of ${id}`,
    })
  if (synced.spared.length > 0)
    findings.kept.push({
      path,
      reason: `your own code uses ${list(synced.spared)}, which ${id} brought and you now own`,
    })
  if (synced.replaced.length > 0)
    findings.warnings.push(`${id} replaced your values for ${list(synced.replaced)} in ${path}.`)
  const earlier = [...others.flatMap(({ rules }) => rules), ...previous]
  return markPreceded(project, findings, id, synced.owned, { css, earlier })
}

/** Marks the new rules whose names the app uses already, so that `remove` can give back its first state. */
function markPreceded(
  project: Project,
  findings: Findings,
  id: string,
  owned: StyleRule[],
  before: { css: string; earlier: StyleRule[] },
): StyleRule[] {
  const [units, known] = [[...unitsOf(owned).values()], unitsOf(before.earlier)]
  const fresh = units.filter(({ key }) => !known.has(key))
  const users =
    fresh.length > 0 ? new Sheet(before.css).units.filter(({ key }) => !known.has(key)) : []
  const used = fresh.length > 0 ? reliedOn(fresh, users, appsTexts(project)) : []

  const classes = [...new Set(used.flatMap(classesStyledBy))].map((name) => `.${name}`)
  if (classes.length > 0)
    findings.warnings.push(
      `${id} has rules for ${classes.join(', ')}, which reach your own pages too.`,
    )

  const inherited = units.filter(({ key }) => known.get(key)?.rules[0]?.preceded)
  const marked = new Set([...used, ...inherited].map(({ rules }) => rules[0]))
  return owned.map((rule) => (marked.has(rule) ? { ...rule, preceded: true } : rule))
}

async function blamingCss<Result>(
  { config }: Project,
  id: string,
  work: () => Promise<Result>,
): Promise<Result> {
  try {
    return await work()
  } catch (error) {
    if (error instanceof VibeError) throw error
    throw new VibeError(
      'invalid-css',
      `The styles of ${id} could not be merged into ${config.tailwind.css}: ${syntaxFault(messageOf(error))}.`,
      "Mend the stylesheet, or tell the registry's owner.",
    )
  }
}
