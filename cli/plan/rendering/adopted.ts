import type { Project } from '../../project/project.ts'
import { baseOf, type FileRecord, type ItemRecord } from '../../project/records.ts'
import {
  readShadcnSettings,
  shadcnNamespace,
  shadcnPrefix,
  tailwindMajor,
} from '../../project/shadcn.ts'
import type { PlacedItem } from '../placing/layout.ts'
import type { Findings } from '../plan.ts'

export type ItemStyling = Pick<ItemRecord['form'], 'prefix' | 'isolated' | 'rem' | 'adopted'>

/**
 * The Tailwind that an item is written for. Adopted items, and those that join them before `init`
 * has run, belong to the app's own, whatever set-up Vibe gets beside it.
 */
export function stylingOf(project: Project, record?: ItemRecord): ItemStyling {
  const { initialised = true, tailwind } = project.config
  const { prefix, isolated, rem } = tailwind
  if (record?.form.adopted)
    return { prefix: initialised && !isolated ? prefix : record.form.prefix, adopted: true }
  if (initialised) return { prefix, isolated, rem }
  return { prefix: shadcnPrefix(project, readShadcnSettings(project.draft)), adopted: true }
}

/** Tailwind 4's `w-(--width)`, for which Tailwind 3 makes no CSS. It has `w-[--width]`. */
const variableShorthand = /(?<=\w-)\((--[\w-]+)\)/g

/** An adopted item's file for the app's Tailwind: shadcn-vue's styles for 3 have some syntax of 4. */
export function inAppsTailwind(
  project: Project,
  { record }: PlacedItem,
  source: string,
  text: string,
): string {
  const respelled = text.replace(variableShorthand, '[$1]')
  if (respelled === text || tailwindMajor(project, readShadcnSettings(project.draft)) >= 4)
    return text
  // A copy is recognised by upstream's own spelling, and one that came with it has not been edited.
  const old = record?.files.find((file) => file.source === source)
  const base = old && baseOf(old)
  return base === null || base?.match(variableShorthand) ? text : respelled
}

/** An adopted item's stylesheet is the app's, so what it lacks is only named. */
export function reportStyles(
  { draft }: Project,
  findings: Findings,
  { id, item, record }: PlacedItem,
): ItemRecord['styles'] {
  const path = readShadcnSettings(draft).tailwind.css ?? ''
  const css = (draft.exists(path) && draft.read(path)) || ''
  const variables = Object.values(item.cssVars ?? {}).flatMap((each) => Object.keys(each ?? {}))
  const lacking = [
    ...variables.map((name) => name.replace(/^(--)?/, '--')),
    ...Object.keys(item.css ?? {}),
  ].filter((name) => !css.includes(name))
  if (lacking.length > 0)
    findings.warnings.push(
      `${id} expects ${[...new Set(lacking)].join(', ')} in your stylesheet. \`vibe view ${id} --json\` has the CSS.`,
    )
  return record?.styles
}

/** Says where an update builds on a base that may have had an edit of the user's in it. */
export function reportUnsureBases(findings: Findings, { record }: PlacedItem): void {
  const paths = record?.files.filter(({ unsure }) => unsure).map(({ path }) => path) ?? []
  if (paths.length > 0)
    findings.warnings.push(
      `Check that no edit of yours is undone in ${paths.join(', ')}: \`vibe adopt\` was unsure of the base.`,
    )
}

/** Says that an update reached only some of an item's files, which may depend on each other. */
export function reportPartialUpdate(findings: Findings, id: string, files: FileRecord[]): void {
  const paths = files.filter(({ content }) => content === null).map(({ path }) => path)
  if (paths.length > 0)
    findings.warnings.push(
      `${id} is only partly updated, so check that it still works: there is no base to merge ${paths.join(', ')} from. \`vibe undo\` takes the update back.`,
    )
}

/** For a file in the way of one of shadcn-vue's, which is most often an older copy of it. */
export function adoptHint(id: string): string {
  return id.startsWith(`${shadcnNamespace}/`) ? '`vibe adopt` looks for its base, and ' : ''
}
