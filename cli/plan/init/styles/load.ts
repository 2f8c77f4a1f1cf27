import { basename, dirname } from 'node:path'
import { astroShells, importsOf } from '../../../project/bundler.ts'
import type { Draft } from '../../../project/draft.ts'
import { relativeImport, relativePath } from '../../../project/paths.ts'
import { addImport, addToStringList } from '../../../transform/config/edit.ts'
import { applyEdits } from '../../../transform/edits.ts'
import { isSourceFile, scriptSpans } from '../../../transform/scripts.ts'
import { editConfig } from '../config-edits.ts'
import type { Styling } from './choice.ts'

/** Has the app load a stylesheet, after its others, unless it does already. */
export function planLoading(styling: Styling, file: string): void {
  const {
    app: { draft },
    findings,
    framework: { name, configFile },
    source,
    look,
  } = styling
  if (look.loaded.includes(file) || isNamed(draft, source.folder, file)) return

  if (name === 'nuxt' && configFile) {
    const path = `~/${relativePath(source.folder, file)}`
    return editConfig(draft, findings, configFile, (text) => addToStringList(text, ['css'], path), [
      `css: ['${path}']`,
    ])
  }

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
