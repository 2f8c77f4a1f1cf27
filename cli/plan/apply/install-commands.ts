import type { Plan } from '../plan.ts'

export interface InstallCommand {
  /** Relative to the project. */
  folder: string
  args: string[]
}

/** The package manager's commands for a plan: one per package and kind of dependency. */
export function installCommands({
  packages,
  packageManager,
  install,
}: Pick<Plan, 'packages' | 'packageManager' | 'install'>): InstallCommand[] {
  if (install === 'all') return [{ folder: '.', args: ['install'] }]

  const commands = new Map<string, InstallCommand>()
  for (const planned of packages) {
    const { folder, dev, spec, needsConsent } = planned
    // Unless it is told, pnpm's strict mode holds a package against the default catalog.
    const catalog =
      packageManager === 'pnpm' && (planned.catalog ?? /@catalog:(.+)$/.exec(spec)?.[1])
    const key = `${dev} ${catalog} ${folder}`
    const command = commands.get(key) ?? {
      folder,
      args: [
        packageManager === 'npm' ? 'install' : 'add',
        ...(dev ? ['-D'] : []),
        // In this form, a pnpm from before the option ignores it.
        ...(catalog ? [`--config.save-catalog-name=${catalog}`] : []),
      ],
    }
    command.args.push(packageManager === 'deno' && !needsConsent ? `npm:${spec}` : spec)
    commands.set(key, command)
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
