import type { Plan } from './plan.ts'

export interface InstallCommand {
  /** Relative to the project. */
  folder: string
  args: string[]
}

/** The package manager's commands for a plan: one per package and kind of dependency. */
export function installCommands({ packages, packageManager, install }: Plan): InstallCommand[] {
  if (install === 'all') return [{ folder: '.', args: ['install'] }]

  const commands = new Map<string, InstallCommand>()
  for (const { folder, dev, spec } of packages) {
    const verb = packageManager === 'npm' ? 'install' : 'add'
    const command = commands.get(`${dev} ${folder}`) ?? {
      folder,
      args: dev ? [verb, '-D'] : [verb],
    }
    command.args.push(spec)
    commands.set(`${dev} ${folder}`, command)
  }
  return [...commands.values()]
}

export function shellWord(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `"${word.replace(/["$`\\]/g, '\\$&')}"`
}

/** A command as a user would type it. */
export function commandLine(manager: string, { folder, args }: InstallCommand): string {
  const line = [manager, ...args].map(shellWord).join(' ')
  return folder === '.' ? line : `(cd ${shellWord(folder)} && ${line})`
}
