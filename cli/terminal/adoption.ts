import { posix } from 'node:path'
import type { Adoption, FileReport, ItemReport } from '../plan/verbs/adopt/report.ts'
import { shadcnNamespace } from '../project/shadcn.ts'
import { count, paint, withCode } from './output.ts'

const lineWidth = 100

const statuses: Record<ItemReport['status'], string> = {
  current: paint.dim('up to date'),
  outdated: paint.yellow('outdated'),
  tracked: paint.dim('tracked already'),
  skipped: paint.red('not adopted'),
  unknown: '',
}

type Reason = NonNullable<FileReport['reason']>

const byHistory = 'Adopt again with `--history <a clone of shadcn-vue>`'
const reasons: Record<Reason, [found: string, wayOut?: string]> = {
  'unrecognised': ['too unlike upstream', byHistory],
  'only-index': ['exports nothing that has a base'],
  'uncommitted': ['differs from upstream, and has no commit', byHistory],
  'shallow': ['older than this shallow clone', 'Run `git fetch --unshallow` and adopt again'],
  'edited-first': ['edited before its first commit', byHistory],
  'transformed': ["its classes were rewritten by shadcn-vue's CLI", byHistory],
  'types': [
    'its JavaScript cannot be made',
    "Install the app's packages, and `typescript` to read their types, then adopt again",
  ],
}

function findingOf({ base, commit, date, style, reason }: FileReport): string {
  return {
    'current': "today's upstream",
    'upstream-history': `${style ?? 'upstream'} of ${date} (${commit?.slice(0, 7)})`,
    'app-history': `your commit of ${date} (${commit?.slice(0, 7)})`,
    'recorded': 'has a base',
    'none': reasons[reason ?? 'unrecognised'][0],
    'own': 'not in the registry',
    'deleted': 'deleted by you',
    'new': 'new upstream',
  }[base]
}

function labelOf({ base, confidence }: FileReport): string {
  if (base === 'none') return paint.red('no base')
  const tint = { certain: paint.green, likely: paint.cyan, unsure: paint.yellow }
  return confidence ? tint[confidence](confidence.padEnd(7)) : ' '.repeat(7)
}

function nameOf({ path, edited, dropped, upstreamName }: FileReport): string {
  const remarks = [
    edited && 'edited',
    dropped && 'dropped upstream',
    upstreamName && `upstream's ${upstreamName}`,
  ]
  const remark = remarks.filter(Boolean).join(', ')
  return posix.basename(path) + (remark ? ` (${remark})` : '')
}

/** A list after `start`, broken between its entries. */
function wrapped(start: string, entries: string[], indent: number): string[] {
  const lines = [start]
  entries.forEach((entry, at) => {
    const text = at < entries.length - 1 ? `${entry},` : entry
    if (lines.at(-1)!.length + text.length >= lineWidth) lines.push(' '.repeat(indent - 1))
    lines[lines.length - 1] += ` ${text}`
  })
  return lines
}

/** Each item, with a line for each group of files about which the same was found. */
export function adoptionLines({ items }: Adoption): string[] {
  const lines = items
    .filter(({ status }) => status !== 'unknown')
    .flatMap(({ name, status, files }) => {
      const groups = new Map<string, string[]>()
      for (const file of files.filter(({ base }) => status !== 'tracked' || base === 'none')) {
        const start = `  ${labelOf(file)}  ${findingOf(file)}:`
        groups.set(start, [...(groups.get(start) ?? []), nameOf(file)])
      }
      return [
        `${paint.bold(name.replace(`${shadcnNamespace}/`, ''))}  ${statuses[status]}`,
        ...[...groups].flatMap(([start, names]) => wrapped(start, names, 13)),
      ]
    })
  const unknown = items.filter(({ status }) => status === 'unknown').map(({ name }) => name)
  const others =
    unknown.length > 0 ? ['', ...wrapped('Not in the registry, and left alone:', unknown, 2)] : []
  return [...lines, ...others, '']
}

/** The totals, and what to do next. */
export function adoptionSummary(
  { items, registry, withHistory }: Adoption,
  adopted: number,
  isApplied: boolean,
): string {
  const files = items.flatMap((item) => item.files)
  const tally = (test: (file: FileReport) => unknown): number => files.filter(test).length
  const levels = (['certain', 'likely', 'unsure'] as const).flatMap((level) => {
    const amount = tally(({ confidence }) => confidence === level)
    return amount > 0 ? `${amount} ${level}` : []
  })
  const baseless = tally(({ base }) => base === 'none')
  const outdated = items.filter(({ status }) => status === 'outdated').length
  const waysOut = new Set(files.flatMap(({ reason }) => (reason && reasons[reason][1]) || []))
  const unsure = tally(({ confidence }) => confidence === 'unsure')
  if (withHistory) waysOut.delete(byHistory)
  const verb = isApplied ? `${paint.green('✓')} Adopted` : 'Would adopt'

  return [
    adopted === 0
      ? 'Nothing new was adopted.'
      : `${verb} ${paint.bold(count(adopted, 'item'))} from ${registry}`,
    levels.length > 0 &&
      `  Bases for ${count(
        tally(({ confidence }) => confidence),
        'file',
      )}: ${levels.join(', ')}.`,
    tally(({ base }) => base === 'app-history') > 0 &&
      "  An edit made before a file's first commit passes for upstream's text, and an update undoes it.",
    !withHistory &&
      tally(({ base }) => base === 'app-history') > 0 &&
      `    ${byHistory} to tell them apart.`,
    unsure > 0 && '  Before you update, read `vibe diff` for the files marked unsure.',
    baseless > 0 && `  No base for ${count(baseless, 'file')}, which updates will leave alone.`,
    ...[...waysOut].map((wayOut) => `    ${wayOut}.`),
    baseless > 0 &&
      `    \`vibe add ${shadcnNamespace}/<item> --overwrite\` starts an item afresh, without your edits.`,
    outdated > 0 &&
      `  Upstream has changed ${count(outdated, 'item')}: \`vibe diff --upstream\` shows how, and \`vibe update\` merges it.`,
  ]
    .flatMap((line) => (line ? withCode(line) : []))
    .join('\n')
}
