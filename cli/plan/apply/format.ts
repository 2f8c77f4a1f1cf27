import { Draft, type FileChange } from '../../project/draft.ts'
import { readRecord, recordIdAt, writeRecord, type ItemRecord } from '../../project/records.ts'
import { decodeText, type TextFormat } from '../../project/text-file.ts'
import type { StyleTool } from '../../project/style-tools/find.ts'
import { runnerFor, type Source } from '../../project/style-tools/runner.ts'
import { hasMarkers } from '../../transform/merge/segments.ts'
import { touchesOnlyNewLines } from '../../transform/own-lines.ts'
import type { Plan } from '../plan.ts'

/** A text on its way through the tools. */
interface Job extends Source {
  readonly written: string
  /** For a file with lines of the user's in it: the file before this run. Those lines must stay. */
  readonly original?: string
  format?: TextFormat
}

export interface FormatOptions {
  signal: AbortSignal
  progress: (step: string) => void
}

/**
 * Passes a plan's files, which are on disk by now, through the app's tools. Gives the further
 * changes to make, records included, and a warning for each tool that failed.
 */
export async function formatFiles(
  plan: Plan,
  options: FormatOptions,
): Promise<{ files: FileChange[]; warnings: string[] }> {
  const draft = new Draft(plan.root)
  const ids = new Set([
    ...plan.files.flatMap(({ path }) => recordIdAt(path) ?? []),
    // Restoring a deleted file changes no record.
    ...plan.items.filter(({ action }) => action === 'add').map(({ name }) => name),
  ])
  const records = [...ids].flatMap((id) => readRecord(draft, id) ?? [])
  const bases = new Map(records.flatMap(({ files }) => files.map((file) => [file.path, file])))
  const changes = new Map(plan.files.map((change) => [change.path, change]))
  // A renamed file has the user's lines from its old path.
  for (const { from, to } of plan.renames.filter(({ by }) => by === 'upstream')) {
    const [old, change] = [plan.files.find(({ path }) => path === from), changes.get(to)]
    if (change) changes.set(to, { ...change, before: old?.before })
  }
  const failures = new Map<string, string>()
  const formats = new Map<string, TextFormat>()

  for (const { tools, paths } of plan.formatting) {
    const jobs = paths.flatMap((path) =>
      jobsFor(draft.absolute(path), changes.get(path), bases.get(path)?.content),
    )
    for (const tool of tools) {
      const failure = await runTool(draft, tool, jobs, options)
      options.signal.throwIfAborted()
      if (failure) failures.set(tool.name, failure)
    }

    for (const job of jobs) {
      const path = draft.relative(job.path)
      // A file that was saved in the meantime is the user's.
      if (draft.read(path) === job.written) draft.write(path, job.text)
      if (job.format && changes.get(path)?.action === 'create') formats.set(path, job.format)
      if (job.text !== job.written) noteInRecords(records, path, job)
    }
  }

  records.forEach((record) => writeRecord(draft, record))
  return {
    files: draft
      .changes()
      .map((file) => ({ ...file, format: formats.get(file.path) ?? file.format })),
    warnings: [...failures.values()],
  }
}

/** A merged file makes two jobs: itself, and the base that it will be compared with. */
function jobsFor(path: string, change?: FileChange, base?: string | null): Job[] {
  if (change?.after === undefined) return []
  const { before, after } = change
  const job = (text: string): Job => ({ path, text, written: text })
  // A new file has lines of the user's only if their edits have followed moved code into it.
  if (after === base || (before === undefined && !base)) return [{ ...job(after), isOnDisk: true }]
  return [
    ...(base ? [job(base)] : []),
    ...(hasMarkers(after) ? [] : [{ ...job(after), original: before }]),
  ]
}

/** Moves the jobs on by one tool, and tells of its failure if it fails. */
async function runTool(
  draft: Draft,
  tool: StyleTool,
  jobs: Job[],
  { signal, progress }: FormatOptions,
): Promise<string | undefined> {
  const runner = jobs.length > 0 && runnerFor(draft, tool, signal)
  if (!runner) return undefined
  progress(`Formatting with ${tool.name}`)
  const results = await runner.run(jobs).finally(() => runner.stop())

  const failed = jobs.flatMap((job, index) => {
    const result = results[index]!
    if (result instanceof Error) return [{ path: draft.relative(job.path), error: result }]
    const { text, format } = decodeText(Buffer.from(result))
    const { original, written } = job
    if (text.trim() && (original === undefined || touchesOnlyNewLines(original, written, text)))
      Object.assign(job, { text, format })
    return []
  })
  const [first] = failed
  if (!first) return undefined

  const count = new Set(failed.map(({ path }) => path)).size
  const reason = first.error.message.trim().split('\n')[0]!.replace(/[.:]$/, '')
  return `${tool.name} left ${count === 1 ? first.path : `${count} files`} as ${count === 1 ? 'it' : 'they'} came: ${reason}. Run it yourself once it works; --no-format skips this step.`
}

function noteInRecords(records: ItemRecord[], path: string, { written, text }: Job): void {
  for (const file of records.flatMap(({ files }) => files)) {
    if (file.path !== path || file.content !== written) continue
    file.unformatted ??= written
    file.content = text
  }
}
