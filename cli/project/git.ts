import { execFileSync } from 'node:child_process'
import type { Sides } from '../transform/git-markers.ts'
import type { Draft } from './draft.ts'
import { decodeText, toLf } from './text-file.ts'

/** What git prints in a folder, or nothing if it fails or is not there. It is for reading only. */
export function askGit(cwd: string, ...args: string[]): string | undefined {
  try {
    const options = { cwd, stdio: 'pipe', maxBuffer: Infinity } as const
    return toLf(decodeText(execFileSync('git', ['--literal-pathspecs', ...args], options)).text)
  } catch {
    return undefined
  }
}

/** The whole versions of a file that git is in the middle of merging. */
export function unmergedSides(draft: Draft, path: string): Sides | undefined {
  const stage = (number: number): string | undefined =>
    askGit(draft.root, 'cat-file', 'blob', `:${number}:./${draft.relative(path)}`)
  const ours = stage(2)
  const theirs = ours === undefined ? undefined : stage(3)
  return ours === undefined || theirs === undefined
    ? undefined
    : { ours, theirs, ancestor: stage(1) }
}

/** Whether `other` was already there in the last commit that had `gone`. */
export function stoodBeside(draft: Draft, gone: string, other: string): boolean {
  const has = (commit: string, path: string): boolean =>
    askGit(draft.root, 'cat-file', '-e', `${commit}:./${draft.relative(path)}`) !== undefined
  if (!has('HEAD', other)) return false
  if (has('HEAD', gone)) return true
  const deletion = askGit(draft.root, 'rev-list', '-1', 'HEAD', '--', draft.relative(gone))?.trim()
  return !!deletion && has(`${deletion}^`, other)
}
