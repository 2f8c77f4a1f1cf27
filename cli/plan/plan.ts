import type { App } from '../project/app.ts'
import type { FileChange } from '../project/draft.ts'
import { detectPackageManager, type PackageManager } from '../project/package-manager.ts'
import {
  conflictsIn,
  joinSegments,
  type Choice,
  type Segment,
} from '../transform/merge/segments.ts'
import { planFormatting, type Formatting } from './apply/formatting.ts'
import { refuseUnsafeChanges } from './placing/safe-path.ts'

export interface PlannedPackage {
  /** Absent for a bare URL or path. */
  name?: string
  spec: string
  dev: boolean
  /** The package that gets it, relative to the project. */
  folder: string
  needsConsent: boolean
  /** An item imports it without listing it. The command goes on if it cannot be installed. */
  unlisted?: true
  /** The catalog in which pnpm is to note the range that it picks. */
  catalog?: string
}

export interface ItemOutcome {
  name: string
  action: 'add' | 'update' | 'merge' | 'conflict' | 'remove' | 'keep' | 'adopt' | 'unchanged'
  /** False for an item that is there for another's sake. */
  requested: boolean
}

export interface FileConflict {
  item: string
  path: string
  /** Empty for markers that an earlier update left. */
  segments: Segment[]
}

export interface Rename {
  item: string
  from: string
  to: string
  by: 'you' | 'upstream'
}

/** What planning has found so far. File changes collect in the project's draft. */
export interface Findings {
  items: ItemOutcome[]
  packages: PlannedPackage[]
  /** Files left as the user has them. */
  kept: { path: string; reason: string }[]
  conflicts: FileConflict[]
  renames: Rename[]
  /** Packages that no item needs any more. */
  unusedPackages: string[]
  warnings: string[]
  notes: string[]
  /** Import lines for what was added. */
  imports: string[]
}

/** The command that a plan takes back. Paths are absolute. */
export interface Undoing {
  command: string
  time: string
  /** Its place in the history. */
  entryFile: string
  /** Folders that it made, deepest first. They go if they are left empty. */
  madeFolders: string[]
  /** Folders that come back with their files. */
  lostFolders: { path: string; mode: number }[]
}

/** Everything that a command will do, as plain data. */
export interface Plan extends Findings {
  root: string
  /** Nothing is written outside this folder. */
  boundary: string
  files: FileChange[]
  packageManager: PackageManager
  /** `missing` adds `packages`; `all` installs a new app's; `none` only names them. */
  install: 'missing' | 'all' | 'none'
  formatting: Formatting[]
  undoes?: Undoing
}

export function noFindings(): Findings {
  return {
    items: [],
    packages: [],
    kept: [],
    conflicts: [],
    renames: [],
    unusedPackages: [],
    warnings: [],
    notes: [],
    imports: [],
  }
}

export function toPlan(
  app: App,
  findings: Findings,
  install: Plan['install'],
  format = true,
): Plan {
  const files = app.draft.changes()
  const plan: Plan = {
    ...findings,
    warnings: [...new Set(findings.warnings)],
    root: app.draft.root,
    boundary: app.workspaceRoot,
    files,
    packageManager: detectPackageManager(app),
    install,
    formatting: [],
  }
  refuseUnsafeChanges(plan)
  return format ? { ...plan, formatting: planFormatting(app, files) } : plan
}

/** The plan with the user's choices made for one file's conflicts. */
export function resolveConflicts(plan: Plan, conflict: FileConflict, choices: Choice[]): Plan {
  const after = joinSegments(conflict.segments, choices)
  const conflicts = choices.includes('markers')
    ? plan.conflicts
    : plan.conflicts.filter((each) => each !== conflict)
  return {
    ...plan,
    conflicts,
    files: plan.files
      .map((file) => (file.path === conflict.path ? { ...file, after } : file))
      .filter((file) => file.after !== file.before),
    items: plan.items.map((item) =>
      item.action === 'conflict' && !conflicts.some((each) => each.item === item.name)
        ? { ...item, action: 'merge' }
        : item,
    ),
  }
}

/** The plan as `--json` and the MCP server give it: without file contents or absolute paths. */
export function serialisePlan(plan: Plan, isApplied: boolean): object {
  const {
    root: _root,
    boundary: _boundary,
    formatting: _formatting,
    files,
    conflicts,
    install,
    undoes,
    ...rest
  } = plan
  return {
    applied: isApplied,
    install: install !== 'none',
    files: files.map(({ path, action }) => ({ path, action })),
    conflicts: conflicts.map(({ item, path, segments }) => ({
      item,
      path,
      hunks: conflictsIn(segments),
    })),
    ...rest,
    ...(undoes && { undoes: { command: undoes.command, time: undoes.time } }),
  }
}
