import { spawnSync } from 'node:child_process'
import { devNull } from 'node:os'
import { resolve } from 'node:path'
import { decodeText, toLf } from './text-file.ts'

/** What one commit did to one file. Paths start at the top of the repository. */
export interface Change {
  commit: string
  /** Seconds since 1970. */
  time: number
  /** Set where a shallow clone ends, so that the file may be older than the commit. */
  isCutOff: boolean
  kind: 'added' | 'changed' | 'deleted' | 'renamed'
  path: string
  /** The path before a rename. */
  from?: string
  /** The content afterwards, or for a deletion before. */
  blob: string
}

/** Reading must start no program that a repository's config names, and fetch nothing. */
const settings = [
  `core.hooksPath=${devNull}`,
  'core.fsmonitor=false',
  'protocol.allow=never',
  'log.showSignature=false',
  'log.follow=false',
  'diff.relative=false',
].flatMap((setting) => ['-c', setting])

/** Set inside a hook, where they would send every command to the hook's repository. */
const locators = /^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|PREFIX|\w+_PATHSPECS)$/

const kinds: Record<string, Change['kind']> = { A: 'added', D: 'deleted', R: 'renamed' }

function git(cwd: string, args: string[], input?: string): Buffer {
  const env = Object.entries(process.env).filter(([name]) => !locators.test(name))
  const { status, stdout, stderr, error } = spawnSync('git', ['--no-pager', ...settings, ...args], {
    cwd,
    input,
    maxBuffer: Infinity,
    env: { ...Object.fromEntries(env), GIT_OPTIONAL_LOCKS: '0', GIT_NO_LAZY_FETCH: '1' },
  })
  if (status === 0) return stdout
  const said = stderr?.toString().trim().split('\n')[0]
  throw new Error(said?.replace(/^\w+: |\.$/g, '') || `git could not be run (${error?.message})`)
}

/** A git repository, which is only ever read. Its methods throw what git said. */
export class Repository {
  /** The work tree's top, or the folder of a bare repository. */
  readonly top: string
  readonly gitFolder: string
  readonly isShallow: boolean

  constructor(folder: string) {
    const asked = ['--absolute-git-dir', '--is-shallow-repository', '--show-cdup']
    const [gitFolder = '', shallow, up = ''] = git(folder, ['rev-parse', ...asked])
      .toString()
      .split(/\r?\n/)
    this.top = resolve(folder, up)
    this.gitFolder = gitFolder
    this.isShallow = shallow === 'true'
  }

  /** The changes to files with these extensions, newest first. `options` are for `git log`. */
  log(extensions: string[], options: string[]): Change[] {
    const output = git(this.top, [
      ...['log', '-z', '--raw', '--root', '--no-abbrev', '--no-color', '--topo-order'],
      ...['--no-ext-diff', '--no-textconv', '--format=%H %at %ct %P', ...options],
      ...['--ignore-missing', 'HEAD', '--', ...extensions.map((each) => `*.${each}`)],
    ])
    const fields = output.toString().split('\0').values()
    const next = (): string => fields.next().value ?? ''
    const changes: Change[] = []
    let header = { commit: '', time: 0, isCutOff: false }

    for (const field of fields) {
      const words = field.trim().split(' ')
      if (!words[0]?.startsWith(':')) {
        const [commit = '', written, committed, parent] = words
        const time = Math.max(Number(written), Number(committed))
        header = { commit, time, isCutOff: this.isShallow && !parent }
        continue
      }
      const [, , before = '', after = '', status = ''] = words
      const kind = kinds[status.charAt(0)] ?? 'changed'
      const from = kind === 'renamed' ? next() : undefined
      changes.push({ ...header, kind, from, path: next(), blob: status === 'D' ? before : after })
    }
    return changes
  }

  /** The text of each blob that the repository has, with `\n` for line ends. */
  read(blobs: string[]): Map<string, string> {
    const texts = new Map<string, string>()
    if (blobs.length === 0) return texts
    const output = git(this.top, ['cat-file', '--batch'], `${[...new Set(blobs)].join('\n')}\n`)

    for (let at = 0; at < output.length;) {
      const start = output.indexOf('\n', at) + 1
      const [blob = '', , size] = output.toString('latin1', at, start - 1).split(' ')
      at = size ? start + Number(size) + 1 : start
      if (size) texts.set(blob, toLf(decodeText(output.subarray(start, at - 1)).text))
    }
    return texts
  }
}
