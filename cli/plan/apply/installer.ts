import { writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { x, type Result } from 'tinyexec'
import { codeOf, messageOf, VibeError } from '../../errors.ts'
import { readBytes } from '../../project/draft.ts'
import { lockfiles } from '../../project/package-manager.ts'
import { decodeText, encodeText } from '../../project/text-file.ts'
import { commandLine, installCommands, type InstallCommand } from './install-commands.ts'
import type { Plan } from '../plan.ts'
import { explainFailure, skippedScripts } from './installer-output.ts'

const managersFiles = [
  'package.json',
  ...lockfiles,
  'node_modules',
  '.pnp.cjs',
  '.pnp.loader.mjs',
  '.yarn',
  'deno.json',
  'deno.jsonc',
]

/** Has pnpm leave out a build script that the user has not ruled on, where it would fail. */
const skipUnapprovedScripts = '--config.strict-dep-builds=false'

/** `guard` is told of each path that the manager may change, before it starts. */
export async function installPackages(
  plan: Plan,
  guard: (path: string) => void,
  signal: AbortSignal,
): Promise<void> {
  const commands = installCommands(plan)
  const folders = new Set([
    plan.boundary,
    ...commands.map(({ folder }) => resolve(plan.root, folder)),
  ])
  for (const folder of folders) managersFiles.forEach((name) => guard(join(folder, name)))

  const settingsFile = join(plan.boundary, 'pnpm-workspace.yaml')
  const settings = readBytes(settingsFile)

  async function install(packages: Plan['packages']): Promise<void> {
    for (const command of installCommands({ ...plan, packages })) {
      const flags = await extraFlags(plan, command)
      const output = await run(plan, command, flags, signal)
      const warning = flags.includes(skipUnapprovedScripts) && skippedScripts(output)
      if (warning && !plan.warnings.includes(warning)) plan.warnings.push(warning)
    }
  }
  const succeeds = (packages: Plan['packages']): Promise<boolean> =>
    install(packages).then(
      () => true,
      (error: unknown) => (codeOf(error) === 'install-failed' ? false : Promise.reject(error)),
    )

  // A name that was only read from an import may be of no package, which must not hold up the rest.
  const unlisted = plan.packages.filter((each) => each.unlisted && plan.install === 'missing')
  if (unlisted.length === 0) await install(plan.packages)
  else if (!(await succeeds(plan.packages))) {
    const isOnlyOne = plan.packages.length === 1
    await install(plan.packages.filter((each) => !each.unlisted))
    for (const each of unlisted) {
      if (!isOnlyOne && (await succeeds([each]))) continue
      plan.packages.splice(plan.packages.indexOf(each), 1)
      plan.warnings.push(
        `${plan.packageManager} could not install ${each.spec}, which an item imports without listing it. Add that package yourself, or change the import.`,
      )
    }
  }
  if (unlisted.length > 0)
    await succeeds((await import('./shared-copies.ts')).mismatchedCopies(plan))
  if (settings) await restoreLayout(settingsFile, settings)
}

/** When pnpm touches its settings, it puts them in an order of its own, and may drop some. */
async function restoreLayout(file: string, before: Buffer): Promise<void> {
  const after = readBytes(file)
  if (!after || after.equals(before)) return
  const { keepLayout } = await import('../../transform/yaml.ts')
  const { text, format } = decodeText(before)
  writeFileSync(file, encodeText({ text: keepLayout(text, decodeText(after).text), format }))
}

/** Without `nodePath: false`, the manager beside Node would come ahead of the one on the user's PATH. */
function start(manager: string, args: string[], cwd: string): Result {
  return x(manager, args, {
    nodePath: false,
    nodeOptions: { cwd, stdio: ['ignore', 'pipe', 'pipe'] },
  })
}

/** What a manager needs to be told before it will do a plain install without failing. */
async function extraFlags(
  { packageManager, root, boundary }: Plan,
  { folder, args }: InstallCommand,
): Promise<string[]> {
  const cwd = resolve(root, folder)
  const isAdding = args.length > 1
  const read = (name: string): string => readBytes(join(boundary, name))?.toString() ?? ''
  const ask = async (...words: string[]): Promise<string> =>
    start(packageManager, words, cwd).then(
      ({ stdout }) => stdout,
      () => '',
    )
  const major = async (): Promise<number> => Number.parseInt(await ask('--version'))

  if (packageManager === 'deno' && isAdding) {
    // Vite does not read the imports of a deno.json.
    return (await ask('add', '--help')).includes('--package-json') ? ['--package-json'] : []
  }
  if (packageManager === 'yarn' && isAdding) {
    const isWorkspaceRoot = cwd === boundary && read('package.json').includes('"workspaces"')
    return isWorkspaceRoot && (await major()) === 1 ? ['-W'] : []
  }
  if (packageManager !== 'pnpm') return []

  const settings = read('pnpm-workspace.yaml')
  // From version 11, pnpm fails over a build script that it has not been told about.
  const isStrict = /strict-?dep-?builds/i.test(settings + read('.npmrc')) || (await major()) >= 11
  const bringsScript =
    args.some((spec) => /^(radix-vue|reka-ui)\b/.test(spec)) && !settings.includes('vue-demi')
  return [
    ...(isAdding ? [] : ['--no-frozen-lockfile']),
    ...(isAdding && cwd === boundary && /^packages:/m.test(settings) ? ['-w'] : []),
    ...(isStrict && bringsScript ? ['--allow-build=vue-demi'] : []),
    ...(isStrict ? [skipUnapprovedScripts] : []),
  ]
}

/** Runs the manager, and gives what it printed. */
async function run(
  plan: Plan,
  command: InstallCommand,
  flags: string[],
  signal: AbortSignal,
): Promise<string> {
  signal.throwIfAborted()
  const manager = plan.packageManager
  const child = start(manager, [...command.args, ...flags], resolve(plan.root, command.folder))

  // Rolling back has to wait until the manager has stopped writing.
  const stopped = new Promise<never>((_, reject) => {
    child.process?.once('exit', () => signal.aborted && reject(signal.reason))
  })
  const stop = (): void => void child.kill()
  signal.addEventListener('abort', stop)

  const result = await Promise.race([child, stopped]).then(
    ({ exitCode, stdout, stderr }) => ({
      exitCode,
      output: stripVTControlCharacters(`${stdout}\n${stderr}`).trim(),
    }),
    (error) => (codeOf(error) === 'ENOENT' ? `${manager} is not on the PATH` : messageOf(error)),
  )
  signal.removeEventListener('abort', stop)
  signal.throwIfAborted()
  if (typeof result !== 'string' && result.exitCode === 0) return result.output

  const { cause, remedy = 'Mend that and run again' } =
    typeof result === 'string'
      ? { cause: `could not run: ${result}.` }
      : explainFailure(result.output, plan.packages)
  throw new VibeError(
    'install-failed',
    `\`${commandLine(manager, command)}\` ${cause}`,
    `Your project is as it was. ${remedy}, or use --no-install and add the packages yourself.`,
  )
}
