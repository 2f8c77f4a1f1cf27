import { existsSync } from 'node:fs'
import { homedir } from 'node:os'
import { dirname, extname, join, resolve } from 'node:path'
import ignore, { type Ignore } from 'ignore'
import type { Draft } from './draft.ts'
import { askGit } from './git.ts'
import { ancestors, isInside, relativePath } from './paths.ts'

/** Something that git would not commit, and the line that lets it in. */
export interface Exception {
  hidden: string
  /** The ignore file that the line goes at the end of. */
  file: string
  line: string
}

/** The ignore files that are not in the tree. Only git can follow its own config's includes. */
function personalIgnoreFiles(repository: string): string[] {
  const ask = (...args: string[]): string | undefined => askGit(repository, ...args)?.trim()
  return [
    ask('config', '--path', 'core.excludesFile') ||
      join(process.env.XDG_CONFIG_HOME || join(homedir(), '.config'), 'git/ignore'),
    ask('rev-parse', '--git-path', 'info/exclude') || '.git/info/exclude',
  ].map((path) => resolve(repository, path))
}

function escaped(path: string): string {
  return path.replace(/[\\*?[\]]/g, '\\$&')
}

/** The rules of an ignore file, as they would be written `prefix` higher up. */
function rulesIn(text: string, prefix: string): string[] {
  return text
    .split('\n')
    .filter((line) => line.trim() && !line.startsWith('#'))
    .map((line) => {
      const [, negation = '', pattern = ''] = /^(!?)(.*)/.exec(line) ?? []
      if (!prefix) return line
      const isAnchored = pattern.trimEnd().slice(0, -1).includes('/')
      return `${negation}/${escaped(prefix)}/${isAnchored ? pattern.replace(/^\//, '') : `**/${pattern}`}`
    })
}

/** The lines that would have git see every one of `paths`. It gives none if it sees them all. */
export function neededExceptions(
  draft: Draft,
  workspaceRoot: string,
  paths: string[],
): Exception[] {
  const repository = ancestors(draft.root).find((folder) => existsSync(join(folder, '.git')))
  const top = repository ?? workspaceRoot
  const personal = repository ? personalIgnoreFiles(repository) : []
  const exceptions: Exception[] = []

  function rulesFor(path: string): Ignore {
    const rules = ignore({ ignorecase: process.platform !== 'linux' })
    for (const file of personal.filter((each) => draft.exists(each)))
      rules.add(rulesIn(draft.read(file) ?? '', ''))
    for (const folder of ancestors(dirname(path))
      .filter((each) => isInside(top, each))
      .reverse()) {
      const file = join(folder, '.gitignore')
      const added = exceptions.filter((each) => each.file === file).map(({ line }) => line)
      rules.add(
        rulesIn(
          [draft.exists(file) ? draft.read(file) : '', ...added].join('\n'),
          relativePath(top, folder),
        ),
      )
    }
    return rules
  }

  // An app that is ignored as a whole is not kept in this repository at all.
  if (top !== draft.root && rulesFor(draft.root).ignores(`${relativePath(top, draft.root)}/`))
    return []

  for (const path of paths.filter((each) => isInside(top, each))) {
    // Git does not look into an ignored folder, so each one on the way needs its own line.
    for (const step of ancestors(path)
      .filter((each) => each !== top && isInside(top, each))
      .reverse()) {
      const isFolder = step !== path
      if (!rulesFor(step).ignores(relativePath(top, step) + (isFolder ? '/' : ''))) continue

      // The nearest ignore file has the last word.
      const folder =
        ancestors(dirname(step)).find(
          (each) => each === draft.root || each === top || draft.exists(join(each, '.gitignore')),
        ) ?? top
      const name = escaped(relativePath(folder, step))
      const line = isFolder
        ? `!/${name}/`
        : `!/${name.replace(/(^|\/)\.vibe\/.+/, `$1.vibe/**/*${extname(step)}`)}`
      exceptions.push({ hidden: step, file: join(folder, '.gitignore'), line })
    }
  }
  return exceptions
}
