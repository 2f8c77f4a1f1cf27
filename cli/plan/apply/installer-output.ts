import type { PlannedPackage } from '../plan.ts'

export interface Failure {
  /** Follows the command in a sentence. */
  cause: string
  /** The way out, where the cause is a known one. */
  remedy?: string
}

/** What a package manager's output says went wrong. A policy of the user's is never overridden. */
export function explainFailure(output: string, added: PlannedPackage[]): Failure {
  const cause = `failed:\n${output.split('\n').slice(-15).join('\n')}`
  if (/code ERESOLVE/.test(output)) return peerConflict(output, added) ?? { cause }

  if (output.includes('ERR_PNPM_TRUST_DOWNGRADE')) {
    const release = /trust downgrade for\W+([@\w][^\s"]*)/.exec(output)?.[1] ?? 'that release'
    return {
      cause,
      remedy: `Your trustPolicy refuses ${release}. If you trust it, list it under trustPolicyExclude in pnpm-workspace.yaml and run again`,
    }
  }
  if (/NO_MATURE_MATCHING_VERSION|minimum-?Release-?Age|with a date before/i.test(output)) {
    return {
      cause,
      remedy:
        'That release is younger than your minimum release age. Exempt it or wait, and run again',
    }
  }
  return { cause }
}

/** npm names the two sides at the top of its report, and ends with a page of general advice. */
function peerConflict(output: string, added: PlannedPackage[]): Failure | undefined {
  const report = output.slice(output.indexOf('code ERESOLVE'))
  const found = /Found: (\S+)/.exec(report)?.[1]
  const [, peer = '', range, from = ''] =
    /Could not resolve dependency:\s+npm \S+ peer\w* (\S+)@"(.*)" from (\S+)/.exec(report) ?? []
  if (!found || !range) return undefined

  const conflict = `${from} needs ${peer}@${range}, and npm found ${found}.`
  const isOurs = added.some(({ name }) => name === peer || from.startsWith(`${name}@`))
  const accept = 'put legacy-peer-deps=true in .npmrc'
  return isOurs
    ? {
        cause: `failed on a peer conflict: ${conflict}`,
        remedy: `Move those two to versions that agree or ${accept}, and run again`,
      }
    : {
        cause: `failed on a peer conflict between the app's own packages: ${conflict}`,
        remedy: `If you install this app with --legacy-peer-deps or --force, ${accept} and run again. Otherwise mend the conflict`,
      }
}

/** A warning, if pnpm left out build scripts over which the next plain install would fail. */
export function skippedScripts(output: string): string | undefined {
  if (!/Ignored build scripts|awaiting approval/.test(output)) return undefined
  return 'pnpm skipped build scripts that you have not ruled on. Run `pnpm approve-builds` before the next install.'
}
