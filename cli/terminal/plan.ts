import { commandLine, installCommands } from '../plan/apply/install-commands.ts'
import type { ItemOutcome, Plan } from '../plan/plan.ts'
import type { FileChange } from '../project/draft.ts'
import { count, paint, warningLines, withCode } from './output.ts'
import { renameLines } from './renames.ts'

const signs = { create: paint.green('+'), update: paint.yellow('~'), delete: paint.red('-') }
const mostFilesListed = 40

/** The plan's changes to files that the user works on. */
export function visibleChanges(plan: Plan): FileChange[] {
  return plan.files.filter(({ path }) => !path.startsWith('.vibe/'))
}

export function fileLines(plan: Plan, listAll: boolean): string[] {
  const files = visibleChanges(plan).sort((a, b) => (a.path < b.path ? -1 : 1))
  if (listAll || files.length <= mostFilesListed)
    return files.map(({ action, path }) => `  ${signs[action]} ${path}`)

  const folders = new Map<string, string[]>()
  for (const { action, path } of files) {
    const key = `  ${signs[action]} ${action === 'update' ? path : path.replace(/(?<=\/)[^/]+$/, '')}`
    folders.set(key, [...(folders.get(key) ?? []), `  ${signs[action]} ${path}`])
  }
  return [...folders].flatMap(([folder, lines]) =>
    lines.length === 1 ? lines : `${folder} ${paint.dim(count(lines.length, 'file'))}`,
  )
}

export function packageLines(plan: Plan, isApplied: boolean): string[] {
  const commands = installCommands(plan).map(
    (command) => `  ${paint.cyan(commandLine(plan.packageManager, command))}`,
  )
  if (commands.length === 0) return []
  if (plan.install === 'none') return ['', 'Install these packages:', ...commands]
  if (!isApplied) return ['', 'Then runs:', ...commands]
  const names = plan.packages.map(({ name, spec }) => name ?? spec).join(', ') || 'the packages'
  return ['', `Installed ${names} with ${plan.packageManager}.`]
}

const outcomes: [ItemOutcome['action'], done: string, planned: string][] = [
  ['add', 'Added', 'Would add'],
  ['update', 'Updated', 'Would update'],
  ['merge', 'Updated, keeping your edits:', 'Would update, keeping your edits:'],
  ['remove', 'Removed', 'Would remove'],
]

function itemLines({ items }: Plan, isApplied: boolean): string[] {
  const list = (some: ItemOutcome[]): string =>
    some.length > 8 ? count(some.length, 'item') : some.map(({ name }) => name).join(', ')
  return outcomes.flatMap(([action, done, planned]) => {
    const all = items.filter((item) => item.action === action)
    const [named, others] = [
      all.filter((item) => item.requested),
      all.filter((item) => !item.requested),
    ]
    if (all.length === 0) return []
    const names =
      named.length > 0 && others.length > 0
        ? `${paint.bold(list(named))}, with ${list(others)}`
        : paint.bold(list(all))
    return [`${isApplied ? `${paint.green('✓')} ${done}` : planned} ${names}`]
  })
}

/** A plan for people, before or after it is applied. `headline` replaces the line per outcome. */
export function describePlan(plan: Plan, isApplied: boolean, headline?: string): string[] {
  const summary = headline ? [headline] : itemLines(plan, isApplied)
  const sections = [
    fileLines(plan, !isApplied),
    packageLines(plan, isApplied).slice(1),
    [
      ...plan.kept.map(
        ({ path, reason }) => `${paint.yellow('!')} Kept ${path}: ${withCode(reason)}.`,
      ),
      ...warningLines(plan.warnings),
      ...plan.conflicts.map(
        ({ path, segments }) =>
          `${paint.red('✗')} ${segments.length > 0 ? `Conflict in ${path}` : `${path} still has conflict markers, and was left alone`}`,
      ),
      ...(plan.conflicts.length > 0 && isApplied
        ? ['  Between <<<<<<< and >>>>>>>, keep the lines that you want and delete the markers.']
        : []),
    ],
    plan.unusedPackages.length > 0
      ? [`No item needs these packages any more: ${plan.unusedPackages.join(', ')}`]
      : [],
    [...renameLines(plan.renames), ...plan.notes.map(withCode)],
    summary,
    isApplied && plan.imports.length <= 8
      ? plan.imports.map((line) => `  ${paint.cyan(line)}`)
      : [],
    isApplied ? [] : [paint.dim('Dry run: nothing was changed.')],
  ]
  return sections
    .filter((lines) => lines.length > 0)
    .flatMap((lines, at) => (at === 0 ? lines : ['', ...lines]))
}
