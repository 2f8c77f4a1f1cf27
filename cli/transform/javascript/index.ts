import * as babel from 'prettier/plugins/babel'
import * as estree from 'prettier/plugins/estree'
import * as html from 'prettier/plugins/html'
import { format } from 'prettier/standalone'
import { transpileVueTemplate } from 'vue-sfc-transformer'
import { applyEdits, type Edit } from '../edits.ts'
import { parseComponent } from '../syntax.ts'
import { expandMacros, type TypeFiles } from './macros.ts'
import { eraseTypes, stripTypes } from './strip-types.ts'

export type { TypeFiles }

/** A TypeScript module or component as formatted JavaScript; empty if it held only types. */
export async function toJavaScript(source: string, path: string, fs: TypeFiles): Promise<string> {
  if (path.endsWith('.d.ts')) return ''
  const isComponent = path.endsWith('.vue')
  const code = isComponent ? await convertComponent(source, path, fs) : stripTypes(source)

  return format(code, {
    parser: isComponent ? 'vue' : 'babel',
    plugins: [babel, estree as object, html],
    semi: false,
    singleQuote: true,
    printWidth: 100,
    quoteProps: 'consistent',
  })
}

async function convertComponent(source: string, path: string, fs: TypeFiles): Promise<string> {
  const { script, scriptSetup, template } = parseComponent(source, path)
  const edits: Edit[] = []

  for (const block of [script, scriptSetup]) {
    if (block?.lang !== 'ts') continue
    const code = stripTypes(
      block.setup ? expandMacros(block.content, script?.content ?? '', path, fs) : block.content,
    )
    edits.push({
      start: source.lastIndexOf('<script', block.loc.start.offset - 1),
      end: source.indexOf('>', block.loc.end.offset) + 1,
      text: code.trim() ? `<script${block.setup ? ' setup' : ''}>${code}</script>` : '',
    })
  }

  if (template?.ast && edits.length > 0) {
    const { start, end } = template.loc
    const text = await transpileVueTemplate(
      template.content,
      template.ast,
      start.offset,
      async (code) => eraseTypes(code),
    )
    edits.push({ start: start.offset, end: end.offset, text })
  }
  return applyEdits(source, edits)
}
