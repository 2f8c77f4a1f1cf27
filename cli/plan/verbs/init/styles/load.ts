import { basename, dirname } from 'node:path'
import { astroShells, importsOf } from '../../../../project/bundler.ts'
import type { Draft } from '../../../../project/draft.ts'
import { relativeImport } from '../../../../project/paths.ts'
import type { Project } from '../../../../project/project.ts'
import { addImport } from '../../../../transform/config/edit.ts'
import { applyEdits } from '../../../../transform/edits.ts'
import { isSourceFile, scriptSpans } from '../../../../transform/scripts.ts'
import { editConfig } from '../config-edits.ts'
import { planNuxtStylesheet } from '../nuxt.ts'
import type { Styling } from './choice.ts'

/** Has the app load a stylesheet, after its others, unless it does already. */
export function planLoading(styling: Styling, project: Project, file: string): void {
  const { findings, source, look } = styling
  const { name } = styling.framework
  const { draft } = project
  const isLoaded = look.loaded.includes(file) || isNamed(draft, source.folder, file)
  // A layer may list it in a way that does not reach the site.
  if (name === 'nuxt' && (!isLoaded || source.listed.includes(file)))
    return planNuxtStylesheet(project, findings, file)
  if (isLoaded) return

  const hosts = name === 'astro' ? astroShells(draft, source.folder) : source.entries
  if (hosts.length === 0)
    findings.warnings.push(
      `Nothing loads ${draft.relative(file)} yet. Import it where your app starts.`,
    )
  for (const host of hosts) {
    const statement = `import '${relativeImport(dirname(host), file)}'`
    editConfig(draft, findings, host, (text) => withImport(text, host, statement), [statement])
  }
}

/** A server's template, or a file outside the source folder, can load it in a way of its own. */
function isNamed(draft: Draft, sourceFolder: string, file: string): boolean {
  return draft.walk().some((other) => {
    const isScript = isSourceFile(other) || other.endsWith('.astro')
    if (!isScript && !/\.(html|php|erb|twig|heex)$/.test(other)) return false
    const text = draft.read(other) ?? ''
    if (!text.includes(basename(file))) return false
    return isScript
      ? importsOf(draft, sourceFolder, other).includes(file)
      : text.includes(draft.relative(file))
  })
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
