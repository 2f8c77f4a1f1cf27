import { existsSync, realpathSync, statSync } from 'node:fs'
import { homedir } from 'node:os'
import { basename, dirname, join, resolve } from 'node:path'
import ignore, { type Ignore } from 'ignore'
import type { App } from './app.ts'
import { entriesOf } from './draft.ts'
import { askGit } from './git.ts'
import { ancestors, isInside, relativePath } from './paths.ts'

/** Dependencies, caches and records, wherever they are. */
const neverSource =
  /^(node_modules|bower_components|storybook-static|__pycache__|\.(git|hg|svn|vibe|vibe-run|nuxt|output|nitro|data|astro|wxt|quasar|next|svelte-kit|vite|vite-ssg-temp|cache|temp|parcel-cache|turbo|nx|vercel|netlify|wrangler|yarn|pnpm-store|venv|idea|history|stryker-tmp))$/

/** The rules of one `.gitignore`. */
interface Rules {
  folder: string
  rules: Ignore
}

export function realPath(path: string): string {
  try {
    return realpathSync(path)
  } catch {
    return path === dirname(path) ? path : join(realPath(dirname(path)), basename(path))
  }
}

function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory()
}

/** A name such as `build` or `vendor` proves nothing, so this goes by what is around the folder. */
function isOutput(folder: string): boolean {
  const [name, parent] = [basename(folder), dirname(folder)]
  if (neverSource.test(name)) return true
  if (/^\.v(ite|ue)press$/.test(basename(parent))) return name === 'dist' || name === 'cache'
  if (name === 'vendor') return existsSync(join(folder, 'autoload.php'))
  return (name === 'dist' || name === 'coverage') && existsSync(join(parent, 'package.json'))
}

/** The nearest `.gitignore` that has a say decides. */
function isIgnored(folder: string, above: Rules[]): boolean {
  const verdicts = above.map((each) => {
    const path = `${relativePath(each.folder, folder)}/`
    return ignore.isPathValid(path) ? each.rules.test(path) : undefined
  })
  return verdicts.findLast((each) => each?.ignored || each?.unignored)?.ignored ?? false
}

/**
 * Every file that a person wrote in the app, its workspace and its repository, the app's first.
 * Unlike `Draft.walk`, it goes into hidden folders and follows links. A folder that holds one of
 * `known` is source whatever git says, and a file with several paths is listed once, as `known` has it.
 */
export function userFiles({ draft, workspaceRoot }: App, known: string[]): string[] {
  function rulesIn(folder: string): Rules[] {
    const file = join(folder, '.gitignore')
    return draft.exists(file) ? [{ folder, rules: ignore().add(draft.read(file) ?? '') }] : []
  }
  const repository = ancestors(workspaceRoot).find((folder) => existsSync(join(folder, '.git')))
  const rulesAbove = (folder: string): Rules[] =>
    ancestors(folder)
      .filter((each) => each !== folder && isInside(repository ?? workspaceRoot, each))
      .reverse()
      .flatMap(rulesIn)
  // A repository of dotfiles, or one that ignores the whole app, is not the app's.
  const isOurs =
    repository && repository !== homedir() && !isIgnored(draft.root, rulesAbove(draft.root))
  const top = isOurs ? repository : workspaceRoot

  const committed =
    isOurs && askGit(top, 'ls-files', '-z', '--cached', '--ignored', '--exclude-standard')
  const wanted = [...known, ...(committed || '').split('\0').map((path) => resolve(top, path))]
  const holdsSource = new Set([...new Set(wanted.map(dirname))].flatMap(ancestors))
  const holdsKnown = new Set([...new Set(known.map(dirname))].flatMap(ancestors))

  const byRealPath = new Map(known.map((path) => [realPath(path), path]))
  const files = new Set<string>()
  const visited = new Set<string>()
  const links: [string, Rules[]][] = []

  function walk(folder: string, real: string, above: Rules[]): void {
    if (visited.has(real)) return
    visited.add(real)
    const entries = entriesOf(folder)
    const hasRules = entries.some(({ name }) => name === '.gitignore')
    const rules = hasRules ? [...above, ...rulesIn(folder)] : above
    const folders: string[] = []

    for (const entry of entries) {
      const path = join(folder, entry.name)
      const isLink = entry.isSymbolicLink()
      if (!entry.isDirectory() && !(isLink && isFolder(path))) {
        const target = isLink ? realPath(path) : join(real, entry.name)
        if (entry.isFile() || draft.exists(path)) files.add(byRealPath.get(target) ?? path)
      } else if (!holdsKnown.has(path) && isOutput(path)) continue
      else if (!holdsSource.has(path) && isIgnored(path, rules)) continue
      else if (isLink) links.push([path, rules])
      else folders.push(entry.name)
    }
    for (const name of folders) walk(join(folder, name), join(real, name), rules)
  }

  for (const start of [draft.root, top]) {
    walk(start, realPath(start), isOurs || start !== draft.root ? rulesAbove(start) : [])
    // Links come last, so that a folder goes by its own name where it has one in the app.
    for (let link = links.shift(); link; link = links.shift()) {
      const target = realPath(link[0])
      if (!isInside(target, realPath(draft.root))) walk(link[0], target, link[1])
    }
  }

  for (const path of known) if (draft.exists(path)) files.add(path)
  for (const { path, action } of draft.changes()) {
    if (action === 'delete') files.delete(draft.absolute(path))
    else files.add(draft.absolute(path))
  }
  return [...files]
}
