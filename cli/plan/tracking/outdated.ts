import type { Project } from '../../project/project.ts'
import type { FileRecord, ItemRecord } from '../../project/records.ts'
import { stylingOf } from '../rendering/adopted.ts'
import { locateFile } from '../placing/placement.ts'

/** Whether an update has anything to bring: a new revision, new settings, or a file passed by before. */
export function isOutdated(project: Project, record: ItemRecord, revision: string): boolean {
  const { primitives } = project.config
  const tailwind = stylingOf(project, record)
  const isBack = (file: FileRecord): boolean =>
    !!file.behind && project.draft.exists(locateFile(project, file))
  return (
    record.revision !== revision ||
    record.form.prefix !== tailwind.prefix ||
    !record.form.isolated !== !tailwind.isolated ||
    record.form.rem !== tailwind.rem ||
    (record.form.primitives !== primitives && record.packages.includes(record.form.primitives)) ||
    record.files.some(isBack)
  )
}
