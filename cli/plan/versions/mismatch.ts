import type { App } from '../../project/app.ts'
import { detectPackageManager } from '../../project/package-manager.ts'
import type { VersionEvidence } from '../../project/versions.ts'
import { commandLine, installCommands } from '../apply/install-commands.ts'
import { areDisjoint, isTooOld, lowestOf } from './ranges.ts'

/** A package whose version is outside the range that is wanted. */
export interface Mismatch extends VersionEvidence {
  wanted: string
  isTooOld: boolean
}

/** The installed version decides. Without one, a range is at fault only if none of it would do. */
export function mismatchOf(
  evidence: VersionEvidence | undefined,
  wanted: string,
): Mismatch | undefined {
  const version = evidence?.installed ?? evidence?.range
  if (!evidence || !version || !areDisjoint(version, wanted)) return undefined
  return { ...evidence, wanted, isTooOld: isTooOld(version, wanted) }
}

/** The start of a sentence: what the app has. */
export function describeFound({ draft }: App, found: VersionEvidence): string {
  const { name, installed, range, host, catalogFile, folder } = found
  if (host) return `${host} brings ${name} ${installed}`
  if (installed) return `${name} ${installed} is installed`
  return `${draft.relative(catalogFile ?? `${folder}/package.json`)} has ${name}@${range}`
}

export function describeMismatch(app: App, mismatch: Mismatch, user: string): string {
  const { isTooOld, wanted } = mismatch
  return `${describeFound(app, mismatch)}, which is ${isTooOld ? 'older' : 'newer'} than the ${wanted} that ${user} needs.`
}

/** How to bring these packages into their ranges. */
export function howToMend(app: App, mismatches: Mismatch[]): string {
  const declared = mismatches.filter(({ host }) => !host)
  const hosted = mismatches.filter(({ host }) => host)
  return [
    ...(declared.length > 0 ? [mendDeclared(app, declared)] : []),
    ...(hosted.length > 0 ? [mendHosted(app, hosted)] : []),
  ].join(' ')
}

function mendHosted(app: App, mismatches: Mismatch[]): string {
  const manager = detectPackageManager(app)
  const isBerry = app.draft.exists(`${app.workspaceRoot}/.yarnrc.yml`)
  const verb = manager !== 'yarn' ? 'update' : isBerry ? 'up -R' : 'upgrade'
  const names = mismatches.map(({ name }) => name).join(' ')
  const hosts = [...new Set(mismatches.map(({ host }) => host))].join(' and ')
  return `Run \`${manager} ${verb} ${names}\`, or move to a later ${hosts}.`
}

function mendDeclared(app: App, mismatches: Mismatch[]): string {
  const { draft } = app
  const packageManager = detectPackageManager(app)
  const targets = mismatches.map(targetOf)
  const inCatalog = targets.filter(({ catalogFile, isStale }) => catalogFile && !isStale)
  const commands = installCommands({
    packageManager,
    install: 'missing',
    packages: targets
      .filter(({ catalogFile, isStale }) => !catalogFile && !isStale)
      .map(({ name, range, dev, folder }) => ({
        name,
        spec: `${name}@${range}`,
        dev,
        folder: draft.relative(folder) || '.',
        needsConsent: false,
      })),
  })
  if (commands.length === 0 || inCatalog.length > 0)
    commands.push({ folder: '.', args: ['install'] })

  const line = commands
    .map(({ folder, args }) => {
      const settings = draft.read(`${folder}/pnpm-workspace.yaml`) ?? ''
      const isAtRoot =
        packageManager === 'pnpm' && args[0] === 'add' && /^packages:/m.test(settings)
      return commandLine(packageManager, { folder, args: isAtRoot ? [...args, '-w'] : args })
    })
    .join(' && ')
  const file = inCatalog[0]?.catalogFile
  if (!file) return `Run \`${line}\`.`
  const entries = inCatalog.map(({ name, range }) => `${name} to ${range}`).join(' and ')
  return `Set ${entries} in ${draft.relative(file)}, and run \`${line}\`.`
}

interface Target extends Omit<Mismatch, 'range'> {
  range: string
  /** The declared range is right, and only node_modules is behind it. */
  isStale: boolean
}

function targetOf(mismatch: Mismatch): Target {
  const { installed, range, wanted, isTooOld } = mismatch
  const isStale =
    !!installed && !!range && areDisjoint(installed, range) && !areDisjoint(range, wanted)
  // The nearest major that works asks least of the app's own code.
  const nearest =
    wanted
      .split('||')
      .at(isTooOld ? 0 : -1)
      ?.trim() ?? wanted
  const isOpenEnded = /^>=\s*[\d.]+$/.test(nearest)
  return { ...mismatch, range: isOpenEnded ? `^${lowestOf(nearest)}` : nearest, isStale }
}
