import { applyEdits, insertion } from '../../edits.ts'
import type { Binding } from '../imports/declarations.ts'
import { reconcileImports } from '../imports/index.ts'
import { rewriteDeclaration } from '../imports/rewrite.ts'
import { bindingsIn } from '../imports/wanted.ts'
import type { Segment } from '../segments.ts'
import type { Document, Read } from '../syntax/document.ts'

export function importOf(document: Document, name: string): Binding | undefined {
  return bindingsIn(document).find((each) => each.keyword === 'import' && each.name === name)
}

/** The statement by which a file imports one name, and no other. */
export function importLine(document: Document, binding: Binding, from = binding.from): string {
  const declaration = document.imports.find(({ bindings }) => bindings.includes(binding))!
  const line = rewriteDeclaration(document.text, declaration, [binding], [], from)
  return document.text[declaration.end] === ';' ? `${line};` : line
}

/** A changed text of `before`, with the imports in `lines` and without those that it has stopped using. */
export function withImports(
  segments: Segment[],
  before: Document,
  lines: string[],
  read: Read,
): Segment[] {
  const last = before.imports.findLast(({ keyword }) => keyword === 'import')
  const at = last
    ? last.end + Number(before.text[last.end] === ';')
    : (before.parsed.scripts.at(-1)?.start ?? 0)
  const added = lines.map((line) => `\n${line}\n`).join('')
  const local = read(applyEdits(before.text, [insertion(at, added)])) ?? before
  return reconcileImports(segments, { base: before, local, upstream: before }, read)
}
