import { transpileVueTemplate } from 'vue-sfc-transformer'
import { applyEdits, type Edit } from '../edits.ts'
import { readTypedScript, type TypeFiles } from '../prop-types.ts'
import { houseStyle, restyle } from '../restyle.ts'
import { parseComponent } from '../syntax.ts'
import { expandMacros } from './macros.ts'
import { eraseTypes, stripTypes } from './strip-types.ts'

/** A TypeScript module or component as formatted JavaScript; empty if it held only types. */
export async function toJavaScript(source: string, path: string, fs: TypeFiles): Promise<string> {
  if (path.endsWith('.d.ts')) return ''
  const isComponent = path.endsWith('.vue')
  const code = isComponent ? await convertComponent(source, path, fs) : stripTypes(source)

  return restyle(code, path.replace(/\.ts$/, '.js'), houseStyle)
}

async function convertComponent(source: string, path: string, fs: TypeFiles): Promise<string> {
  const descriptor = parseComponent(source, path)
  const { script, scriptSetup, template } = descriptor
  const edits: Edit[] = []

  for (const block of [script, scriptSetup]) {
    if (block?.lang !== 'ts') continue
    const code = stripTypes(
      block.setup ? expandMacros(readTypedScript(descriptor, fs)) : block.content,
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
