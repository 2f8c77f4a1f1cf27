import type { Project } from '../project/project.ts'
import type { ItemRecord } from '../project/records.ts'
import { readShadcnSettings, shadcnPrefix } from '../project/shadcn.ts'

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
