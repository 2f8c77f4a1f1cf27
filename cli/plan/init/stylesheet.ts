import { dirname, join, resolve } from 'node:path'
import { messageOf, VibeError } from '../../errors.ts'
import { astroShells, importsOf, type SourceLayout } from '../../project/bundler.ts'
import type { Draft } from '../../project/draft.ts'
import type { Framework } from '../../project/framework.ts'
import { relativeImport } from '../../project/paths.ts'
import { addImport } from '../../transform/config/edit.ts'
import { applyEdits } from '../../transform/edits.ts'
import { isSourceFile, scriptSpans } from '../../transform/scripts.ts'
import {
  ensureTailwind,
  ensureTokensImport,
  importIntoBaseLayer,
  inspectStylesheet,
  type StylesheetFacts,
} from '../../transform/stylesheet.ts'
import type { Findings } from '../plan.ts'
import { editConfig } from './config-edits.ts'

export function inspect(draft: Draft, file: string): StylesheetFacts {
  try {
    return inspectStylesheet(draft.read(file) ?? '')
  } catch (error) {
    const cause = messageOf(error).replace(/^<css input>:(\d+):\d+: (.*)/, '$2 on line $1')
    throw new VibeError(
      'invalid-css',
      `${draft.relative(file)} is not valid CSS: ${cause}.`,
      'Mend it, or name another stylesheet with --css.',
    )
  }
}

/** The stylesheet that imports Tailwind, else one that the app loads, else a new one. */
export function findStylesheet(draft: Draft, { name }: Framework, source: SourceLayout): string {
  const importsTailwind = (file: string): boolean =>
    !!draft.read(file)?.includes('tailwindcss') && inspect(draft, file).hasTailwind
  const fresh = {
    nuxt: 'assets/css/main.css',
    astro: 'styles/global.css',
    vite: 'style.css',
    other: 'style.css',
  }
  return (
    source.stylesheets.find(importsTailwind) ??
    draft.walk().find((file) => file.endsWith('.css') && importsTailwind(file)) ??
    source.stylesheets[0] ??
    join(source.folder, fresh[name])
  )
}

/** Has the stylesheet import Tailwind and the tokens, and the app load the stylesheet. */
export function planStylesheet(
  draft: Draft,
  findings: Findings,
  framework: Framework,
  source: SourceLayout,
  file: string,
  tokensFile: string,
  prefix: string,
): void {
  const name = draft.relative(file)
  const facts = inspect(draft, file)
  const original = draft.read(file) ?? ''
  const local = facts.imports
    .map((each) => ({ ...each, path: resolve(dirname(file), each.target) }))
    .filter(({ path }) => path.endsWith('.css') && draft.exists(path))

  // A workspace's shared stylesheet may already bring Tailwind in.
  const inheritsTailwind =
    !facts.hasTailwind && local.some(({ path }) => inspect(draft, path).hasTailwind)
  let css = inheritsTailwind ? original : ensureTailwind(original, prefix)
  const hasTokens = facts.imports.some(
    ({ target }) =>
      target.endsWith('/tokens/tokens.css') &&
      (!target.startsWith('.') || resolve(dirname(file), target) === tokensFile),
  )
  const stale = facts.imports.find(
    ({ target }) =>
      /^\..*\/tokens\/tokens\.css$/.test(target) && !draft.exists(resolve(dirname(file), target)),
  )
  const target = relativeImport(dirname(file), tokensFile)
  if (!hasTokens)
    css = stale ? css.replace(stale.target, () => target) : ensureTokensImport(css, target)

  if (!facts.hasTailwind) {
    for (const { target } of local.filter(
      (each) => !each.isLayered && inspect(draft, each.path).hasUniversalReset,
    )) {
      css = importIntoBaseLayer(css, target)
    }
  }
  draft.write(file, css)

  if (css !== original) {
    if (facts.hasTailwind && prefix !== facts.prefix)
      findings.warnings.push(
        `Tailwind now has the prefix "${prefix}", so your own classes need "${prefix}:" too.`,
      )
    if (facts.hasUniversalReset)
      findings.warnings.push(
        `The "*" rule in ${name} beats Tailwind's utilities. Wrap it in "@layer base { }".`,
      )
    if (
      [facts, ...local.map(({ path }) => inspect(draft, path))].some(
        (each) => each.followsSystemDarkMode,
      )
    ) {
      findings.notes.push(
        'Vibe turns dark with class="dark" on <html>. `vibe add theme-provider` makes it follow the system.',
      )
    }
  }
  if (!isLoaded(draft, source, file)) load(draft, findings, framework, source, file)
}

function isLoaded(draft: Draft, source: SourceLayout, file: string): boolean {
  if (source.stylesheets.includes(file)) return true
  const name = file.slice(dirname(file).length + 1)
  return draft.walk().some((other) => {
    if (other === file || !(isSourceFile(other) || /\.(astro|s?css|html|php)$/.test(other)))
      return false
    const text = draft.read(other) ?? ''
    if (!text.includes(name)) return false
    // A stylesheet, a `<style>` block or a server's template names it in a way of its own.
    return (
      importsOf(draft, source.folder, other).includes(file) ||
      text.includes(draft.relative(file)) ||
      text.includes(relativeImport(dirname(other), file))
    )
  })
}

function load(
  draft: Draft,
  findings: Findings,
  { name }: Framework,
  source: SourceLayout,
  file: string,
): void {
  if (name === 'nuxt') return

  const hosts =
    name === 'astro' ? astroShells(draft, source.folder) : source.entry ? [source.entry] : []
  if (hosts.length === 0)
    findings.warnings.push(
      `Nothing loads ${draft.relative(file)} yet. Import it where your app starts.`,
    )
  for (const host of hosts) {
    const statement = `import '${relativeImport(dirname(host), file)}'`
    editConfig(draft, findings, host, (text) => withImport(text, host, statement), [statement])
  }
}

function withImport(text: string, path: string, statement: string): string | undefined {
  if (path.endsWith('.astro') && !text.startsWith('---')) return `---\n${statement}\n---\n\n${text}`
  const [script] = scriptSpans(text, path)
  if (!script) return undefined
  const start = path.endsWith('.astro') ? script.start + 1 : script.start
  try {
    const code = addImport(text.slice(start, Math.max(start, script.end)), statement)
    return applyEdits(text, [{ start, end: Math.max(start, script.end), text: code }])
  } catch {
    return undefined
  }
}
