import { join, resolve } from 'node:path'
import { x, type Result } from 'tinyexec'
import { codeOf, messageOf, VibeError } from '../../errors.ts'
import { readBytes } from '../../project/draft.ts'
import { lockfiles } from '../../project/package-manager.ts'
import { commandLine, installCommands, type InstallCommand } from '../install-commands.ts'
import type { Plan } from '../plan.ts'
import type { Transaction } from './transaction.ts'

const managersFiles = [
  'package.json',
  ...lockfiles,
  'node_modules',
  '.pnp.cjs',
  '.pnp.loader.mjs',
  '.yarn',
]

export async function installPackages(
  plan: Plan,
  transaction: Transaction,
  signal: AbortSignal,
): Promise<void> {
  const commands = installCommands(plan)
  const folders = new Set([
    plan.boundary,
    ...commands.map(({ folder }) => resolve(plan.root, folder)),
  ])
  for (const folder of folders)
    managersFiles.forEach((name) => transaction.guard(join(folder, name)))

  for (const command of commands) await run(plan, command, await extraFlags(plan, command), signal)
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
  if (args.length === 1) return packageManager === 'pnpm' ? ['--no-frozen-lockfile'] : []
  if (packageManager !== 'pnpm' && packageManager !== 'yarn') return []

  const cwd = resolve(root, folder)
  const read = (name: string): string => readBytes(join(boundary, name))?.toString() ?? ''
  const major = async (): Promise<number> =>
    Number.parseInt(
      await start(packageManager, ['--version'], cwd).then(
        ({ stdout }) => stdout,
        () => '',
      ),
    )

  if (packageManager === 'yarn') {
    const isWorkspaceRoot = cwd === boundary && read('package.json').includes('"workspaces"')
    return isWorkspaceRoot && (await major()) === 1 ? ['-W'] : []
  }
  const settings = read('pnpm-workspace.yaml')
  // From version 11, pnpm fails over a build script that it has not been told about.
  const bringsScript =
    args.some((spec) => /^(radix-vue|reka-ui)\b/.test(spec)) && !settings.includes('vue-demi')
  return [
    ...(cwd === boundary && /^packages:/m.test(settings) ? ['-w'] : []),
    ...(bringsScript && (await major()) >= 11 ? ['--allow-build=vue-demi'] : []),
  ]
}

async function run(
  plan: Plan,
  command: InstallCommand,
  flags: string[],
  signal: AbortSignal,
): Promise<void> {
  signal.throwIfAborted()
  const manager = plan.packageManager
  const child = start(manager, [...command.args, ...flags], resolve(plan.root, command.folder))

  // Rolling back has to wait until the manager has stopped writing.
  const stopped = new Promise<never>((_, reject) => {
    child.process?.once('exit', () => signal.aborted && reject(signal.reason))
  })
  const stop = (): void => void child.kill()
  signal.addEventListener('abort', stop)

  const failure = await Promise.race([child, stopped]).then(
    ({ exitCode, stdout, stderr }) =>
      exitCode !== 0 &&
      `failed:\n${`${stdout}\n${stderr}`.trim().split('\n').slice(-15).join('\n')}`,
    (error) =>
      `could not run: ${codeOf(error) === 'ENOENT' ? `${manager} is not on the PATH` : messageOf(error)}.`,
  )
  signal.removeEventListener('abort', stop)
  signal.throwIfAborted()
  if (!failure) return
  throw new VibeError(
    'install-failed',
    `\`${commandLine(manager, command)}\` ${failure}`,
    'Your project is as it was. Mend that and run again, or use --no-install and add the packages yourself.',
  )
}
