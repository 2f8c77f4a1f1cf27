import { configFile, readConfig } from '../../../project/config.ts'
import type { Project } from '../../../project/project.ts'
import { baseOf, readRecord, writeRecord } from '../../../project/records.ts'
import type { Sheet } from '../../../project/styles/sheets.ts'
import { readAppTheme } from '../../../project/styles/theme.ts'
import type { RegistryClient } from '../../../registry/client.ts'
import { setJsonValue } from '../../../transform/json.ts'
import { isBuiltIn } from '../../../transform/scales/built-in.ts'
import { scaleValuesOf } from '../../../transform/scales/from-css.ts'
import {
  isAmong,
  scaleNames,
  scalesOf,
  valuesOf,
  type ScaleValue,
} from '../../../transform/scales/names.ts'
import { locateFile } from '../../placing/placement.ts'
import type { Findings } from '../../plan.ts'

/** The theme's values that `cn` was just told of, and those that it no longer needs. */
export interface Lesson {
  learnt: ScaleValue[]
  forgotten: ScaleValue[]
}

export const listOf = (values: ScaleValue[]): string =>
  values.map(([scale, name]) => `--${scale}-${name}`).join(', ')

/** The values of the app's theme that tailwind-merge does not know, and Vibe's tokens did not bring. */
function ownValues(project: Project, sheets: Sheet[], taught: ScaleValue[]): ScaleValue[] {
  const theme = readAppTheme(project, sheets)
  const tokens = readRecord(project.draft, 'tokens')?.files[0]?.content ?? ''
  const found = scaleValuesOf(theme).filter(
    (value) => !isBuiltIn(value) && !tokens.includes(`${listOf([value])}:`),
  )
  return valuesOf(scalesOf([...found, ...(theme.isWhole ? [] : taught)]))
}

/**
 * Tells `cn` the names in the app's theme. They go in `vibe.json`, from which every later copy of
 * `cn` gets them, and in both the installed file and its base, so that they are no edit.
 */
export async function teachCn(
  project: Project,
  findings: Findings,
  client: RegistryClient,
  sheets: Sheet[],
): Promise<Lesson> {
  const { draft, config } = project
  const earlier = valuesOf(readConfig(draft)?.tailwind.scales)
  const found = ownValues(project, sheets, earlier)
  if (found.length + earlier.length === 0) return { learnt: [], forgotten: [] }

  const { canTeach, knows, teach } = await import('../../../transform/scales/in-cn.ts')
  const isSettings = (text?: string | null): boolean => !!text?.includes('extendTailwindMerge')
  const { files = [] } = (await client.essential('cn')).item
  const pristine = files.find(({ content }) => isSettings(content))?.content ?? ''
  const record = readRecord(draft, 'cn')
  const file = record?.files.find(({ content }) => isSettings(content))
  const path = file && locateFile(project, file)
  const base = (file && baseOf(file)) ?? teach(pristine, earlier)
  const local = (path && draft.read(path)) ?? base

  const unknown = found.filter((value) => !knows(pristine, value))
  const beyondReach = unknown.filter((value) => !canTeach(local, value) && !knows(base, value))
  // What the user has listed themselves stays theirs.
  const wanted = unknown.filter(
    (value) => knows(base, value) || (canTeach(local, value) && !knows(local, value)),
  )
  if (beyondReach.length > 0 && path)
    findings.notes.push(
      `Your version of ${draft.relative(path)} has no list that Vibe can add to. See that it tells tailwind-merge of ${listOf(beyondReach)}.`,
    )

  const scales = scalesOf(wanted)
  config.tailwind.scales = scales
  for (const scale of scaleNames) {
    const names = scales[scale] ?? []
    if (names.join() === (scalesOf(earlier)[scale] ?? []).join()) continue
    const place = ['tailwind', 'scales', scale]
    draft.write(configFile, setJsonValue(draft.read(configFile) ?? '', place, names))
  }

  const lesson = {
    learnt: wanted.filter((value) => !knows(base, value)),
    forgotten: earlier.filter((value) => !isAmong(wanted, value)),
  }
  if (!record || !file || !path || lesson.learnt.length + lesson.forgotten.length === 0)
    return lesson

  // All are written anew, so that the base has them in the order that an update will.
  const retaught = (text: string, values = wanted): string =>
    teach(text, values, [...earlier, ...wanted])
  const kept = wanted.filter((value) => knows(local, value) || isAmong(lesson.learnt, value))
  if (draft.exists(path)) draft.write(path, retaught(local, kept))
  const next = {
    ...file,
    content: retaught(file.content!),
    unformatted: file.unformatted && retaught(file.unformatted),
  }
  writeRecord(draft, {
    ...record,
    files: record.files.map((each) => (each === file ? next : each)),
  })
  return lesson
}
