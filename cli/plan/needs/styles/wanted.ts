import { dirname, join } from 'node:path'
import { installedPackage } from '../../../project/manifest.ts'
import { isInside, relativeImport } from '../../../project/paths.ts'
import type { Project } from '../../../project/project.ts'
import { draftedRecords, type FileRecord } from '../../../project/records.ts'
import { resolveStyle } from '../../../project/styles/resolve.ts'
import { escapedClass, type BasePiece } from '../../../transform/item-styles/base.ts'
import { convertTailwindConfig } from '../../../transform/item-styles/converted-fields.ts'
import { listedStyles } from '../../../transform/item-styles/fields.ts'
import { flattenStyles } from '../../../transform/item-styles/flatten.ts'
import { targetOf, type StyleRule } from '../../../transform/item-styles/rules.ts'
import { unitsOf } from '../../../transform/item-styles/units.ts'
import type { PlacedItem } from '../../placing/layout.ts'
import type { Findings } from '../../plan.ts'
import { appsTexts, importedStyles } from './surroundings.ts'

/** What an item's files use without listing it. */
export interface Uses {
  pieces: BasePiece[]
  files: FileRecord[]
}

/** The rules that an item lists and those that its files imply, as this project must have them. */
export async function wantedRules(
  project: Project,
  findings: Findings,
  item: PlacedItem,
  { pieces, files }: Uses,
): Promise<StyleRule[]> {
  const { prefix, isolated } = project.config.tailwind
  const implied = [
    ...baseRules(project, findings, pieces),
    ...sourceRules(project, files),
    ...escapedClassRules(project, files),
  ].map((rule): StyleRule => ({ ...rule, implied: true }))
  const listed = listedStyles(item.item).flatMap((rule) =>
    withLocalImport(project, findings, item, rule),
  )
  reportTailwindField(findings, item)

  const rules = [...implied, ...listed]
  if (isolated)
    return (await import('../../rendering/restyle.ts')).confineStyles(
      project,
      findings,
      item.id,
      rules,
    )
  if (!prefix) return rules
  return (await import('../../../transform/item-styles/prefix.ts')).prefixStyles(rules, prefix)
}

/** With a prefix of their own, isolated items can have every border coloured and touch no other. */
function isolatedBorders(prefix: string): StyleRule[] {
  const selector = `:where([class*='${prefix}:'])`
  return [{ within: ['@layer base', selector], name: 'border-color', value: 'var(--border)' }]
}

function baseRules(project: Project, findings: Findings, pieces: BasePiece[]): StyleRule[] {
  if (pieces.length === 0) return []
  const { isolated, prefix, css } = project.config.tailwind
  const claimed = unitsOf(draftedRecords(project.draft).flatMap(({ styles = [] }) => styles))
  const { texts } = importedStyles(project)
  const rules: StyleRule[] = []

  for (const piece of pieces) {
    const own = flattenStyles(piece)
    if (isolated && piece.name.startsWith('borders')) {
      if (piece.name === 'borders') rules.push(...isolatedBorders(prefix))
    } else if ([...unitsOf(own).keys()].some((key) => claimed.has(key))) rules.push(...own)
    else if (piece.isDoneBy && texts.some(piece.isDoneBy)) continue
    else if (!piece.changesMeaning || !appsTexts(project).some(piece.isUsedIn)) rules.push(...own)
    else if (piece.name === 'dark')
      findings.warnings.push(
        `Your \`dark:\` classes follow the system, so those of the new items do too, while the tokens follow class="dark". To have all follow the class, add \`${own[0]?.name};\` to ${css}.`,
      )
    else if (!pieces.some(({ name }) => name === 'borders of parts'))
      findings.notes.push(
        `Your own borders take the colour of their text, so some of the new items' do too. \`* { @apply ${prefix && `${prefix}:`}border-border; }\` in the base layer of ${css} makes them all grey.`,
      )
  }
  return rules
}

/** Tailwind looks for classes in the app's own folder alone, or where it has been told to. */
function sourceRules(project: Project, files: FileRecord[]): StyleRule[] {
  const { draft, config, targets } = project
  const stylesheet = draft.absolute(config.tailwind.css)
  const [fence, base] =
    /@import[^;]*\bsource\(\s*(?:none|["']([^"']*)["'])/.exec(draft.read(stylesheet) ?? '') ?? []
  const scanned = fence ? base && join(dirname(stylesheet), base) : draft.root

  const folders = files.flatMap(({ path, slot, content }) => {
    const file = draft.absolute(path)
    const isFound = (scanned && isInside(scanned, file)) || isInside(targets.vibe.folder, file)
    if (isFound || !/class|cva|\btv\(/i.test(content ?? '')) return []
    return slot && isInside(targets[slot.alias].folder, file) ? targets[slot.alias].folder : file
  })
  return [...new Set(folders)].map((folder) => ({
    within: [],
    name: `@source "${relativeImport(dirname(stylesheet), folder)}"`,
  }))
}

/** Tailwind reads source as it is written, and so misses a class that has an escaped quote. */
function escapedClassRules({ draft }: Project, files: FileRecord[]): StyleRule[] {
  // `@source inline()` came with 4.1.
  if (installedPackage(draft, draft.root, 'tailwindcss')?.manifest.version?.startsWith('4.0.'))
    return []
  const classes = files.flatMap(({ content }) => content?.match(escapedClass) ?? [])
  return [...new Set(classes)].map((name) => ({
    within: [],
    name: `@source inline("${name.replaceAll('\\', '')}")`,
  }))
}

/** An import of a file, pointed at where that has landed. One that leads nowhere would fail the build. */
function withLocalImport(
  project: Project,
  findings: Findings,
  { id, files }: PlacedItem,
  rule: StyleRule,
): StyleRule[] {
  const target = targetOf(rule.name)
  if (!target || !/^(\.|[@~]\/)/.test(target)) return [rule]
  const { draft, config, mappings } = project
  const folder = dirname(draft.absolute(config.tailwind.css))
  if (resolveStyle(project, mappings, target, folder) ?? draft.find([join(folder, target)]))
    return [rule]

  const tail = target.replace(/^([.@~]+\/)+/, '/')
  const own = files.find(({ source, path }) =>
    [`/${source}`, path].some((each) => each.endsWith(tail)),
  )
  if (own)
    return [{ ...rule, name: rule.name.replace(target, () => relativeImport(folder, own.path)) }]
  findings.warnings.push(`${id} has \`${rule.name}\`, which was left out: there is no such file.`)
  return []
}

function reportTailwindField(findings: Findings, { id, item }: PlacedItem): void {
  if (!item.tailwind?.config) return
  const { cssVars, css, skipped } = convertTailwindConfig(item.tailwind.config)
  const isApplied = Object.keys({ ...cssVars.theme, ...css }).length > 0
  if (isApplied)
    findings.notes.push(`${id}: its "tailwind" field is for Tailwind 3, and was written as CSS.`)
  if (isApplied && skipped.length === 0) return

  const what = isApplied ? `${skipped.join(', ')} in its` : 'its'
  if (Object.keys(item.tailwind.config).length > 0)
    findings.warnings.push(
      `${id}: ${what} "tailwind" field was not applied, since Vibe knows no CSS form for it. \`vibe view ${id} --json\` shows it.`,
    )
}
