import { Draft, type FileChange } from '../../project/draft.ts'
import { readableRecords, readRecord, recordIdAt, type ItemRecord } from '../../project/records.ts'
import { normalise } from '../../transform/item-styles/rules.ts'
import type { Plan } from '../plan.ts'

/**
 * The files in which a plan made with --overwrite or --force discards the user's own text.
 * `draft` is the one that it was planned in.
 */
export function overwrittenFiles(plan: Plan, draft: Draft): string[] {
  const old = readableRecords(new Draft(plan.root))
  const next = plan.files
    .flatMap(({ path }) => recordIdAt(path) ?? [])
    .flatMap((id) => readRecord(draft, id) ?? [])
  // By text and not by path, since a file may have been moved.
  const bases = new Set(old.flatMap(({ files }) => files.map(({ content }) => content)))
  const itemFiles = new Set([...old, ...next].flatMap(({ files }) => files.map(({ path }) => path)))

  function isOverwritten(change: FileChange): boolean {
    const { path, action, before } = change
    if (before === undefined || recordIdAt(path)) return false
    if (action === 'update' && !itemFiles.has(path))
      return path.endsWith('.css') && losesOwnValues(change, old)
    return !bases.has(before)
  }
  return plan.files.filter(isOverwritten).map(({ path }) => path)
}

/** Whether the app's stylesheet loses a declaration that no item put there. */
function losesOwnValues({ before = '', after = '' }: FileChange, records: ItemRecord[]): boolean {
  const declarationsIn = (css: string): string[] =>
    (
      css.replace(/\/\*[^]*?\*\//g, '').match(/(?<=^|[;{}])\s*[\w-]+\s*:[^;{}]*(?=[;}])/g) ?? []
    ).map(normalise)
  const brought = records
    .flatMap(({ styles = [] }) => styles)
    .map(({ name, value }) => `${name}:${value};`)
  const accountedFor = new Set(declarationsIn(`${brought.join('')}${after}`))
  return declarationsIn(before).some((each) => !accountedFor.has(each))
}
