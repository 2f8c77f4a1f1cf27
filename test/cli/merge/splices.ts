// Edits that people make, as splices into a file's text. Splices that do not overlap can be made
// together, which gives the right result of a merge without running one.
import { parse } from '@vue/compiler-sfc'
import { parse as parseCss } from 'postcss'
import { findClassLists } from '../../../cli/transform/class-lists'
import { parseScript, visit } from '../../../cli/transform/syntax'

const at = (start, text) => ({ start, end: start, text })
const spaceBefore = (text, offset) => /\s*$/.exec(text.slice(Math.max(offset - 80, 0), offset))[0]
const lineBreakBefore = (text, offset) => /\n *$/.exec(spaceBefore(text, offset))?.[0]

function inScript(text, program, add) {
  const startOf = (node) => node.leadingComments?.[0].start ?? node.start
  function before(kind, node, inline, onOwnLine) {
    const lineBreak = lineBreakBefore(text, startOf(node))
    // A comment at the end of a line is not the next entry's.
    if (node.leadingComments && !lineBreak) return
    add(kind, (mark) => [at(startOf(node), lineBreak ? onOwnLine(mark) + lineBreak : inline(mark))])
  }

  for (const node of program.body.slice(1)) {
    if (node.type === 'ImportDeclaration' || !lineBreakBefore(text, startOf(node))) continue
    before('declaration', node, undefined, (mark) => `const ${mark} = 1`)
    add('comment', (mark) => [at(node.start, `// ${mark}\n`)])
  }
  visit(program, (node) => {
    if (node.type === 'ImportSpecifier' || node.type === 'ExportSpecifier') {
      if (node.type === 'ImportSpecifier') add('import', (mark) => [at(node.start, `${mark}, `)])
    } else if (node.type === 'TSPropertySignature') {
      before(
        'member',
        node,
        (mark) => `${mark}?: 1; `,
        (mark) => `${mark}?: 1`,
      )
    } else if (node.type === 'NumericLiteral') {
      // In a type, a string after a minus sign does not parse.
      if (text[node.start - 1] === '-') return
      add('value', (mark) => [{ start: node.start, end: node.end, text: `'${mark}'` }])
    } else if (node.type === 'ObjectExpression') {
      for (const property of node.properties) {
        before(
          'key',
          property,
          (mark) => `${mark}: 1, `,
          (mark) => `${mark}: 1,`,
        )
        const next = node.properties[node.properties.indexOf(property) + 1]
        if (next && !property.leadingComments && !next.leadingComments)
          add('remove key', () => [{ start: property.start, end: next.start, text: '' }])
      }
    }
  })
}

function inTemplate(text, parent, add) {
  for (const node of parent.children.filter((each) => each.tag)) {
    const [start, end] = [node.loc.start.offset, node.loc.end.offset]
    const isStructural = (prop) => /^(if|else|else-if|for|slot)$/.test(prop.name)
    for (const prop of node.props) {
      const [from, to] = [prop.loc.start.offset, prop.loc.end.offset]
      const gap = spaceBefore(text, from)
      add('attribute', (mark) => [at(to, `${gap}${mark}="1"`)])
      if (!isStructural(prop))
        add('remove attribute', () => [{ start: from - gap.length, end: to, text: '' }])
    }
    const gap = lineBreakBefore(text, start)
    if (gap && !node.props.some(isStructural)) {
      add('wrap', (mark) => [at(start, `<${mark}>`), at(end, `</${mark}>`)])
      add('child', (mark) => [at(start - gap.length, `${gap}<hr ${mark} />`)])
      if (parent.children.length > 1)
        add('remove child', () => [{ start: start - gap.length, end, text: '' }])
    }
    inTemplate(text, node, add)
  }
}

function inSheet(text, add) {
  parseCss(text).walkDecls(({ source: { start, end }, value }) => {
    const gap = lineBreakBefore(text, start.offset)
    if (!gap || text[end.offset - 1] !== ';' || !text.slice(0, end.offset - 1).endsWith(value))
      return
    add('property', (mark) => [at(end.offset, `${gap}--${mark}: 1;`)])
    add('value', (mark) => [
      { start: end.offset - 1 - value.length, end: end.offset - 1, text: mark },
    ])
    add('remove property', () => [{ start: start.offset - gap.length, end: end.offset, text: '' }])
  })
}

/** Every edit that can be made to a file, in the order of its text. `make` takes a word to mark it by. */
export function editsOf({ path, content }) {
  const edits = []
  const add = (kind, make) => edits.push({ kind, make, start: make('x')[0].start })
  if (path.endsWith('.css')) inSheet(content, add)
  else if (path.endsWith('.ts')) inScript(content, parseScript(content), add)
  else if (path.endsWith('.vue')) {
    const { script, scriptSetup, template } = parse(content).descriptor
    for (const block of [script, scriptSetup].filter(Boolean))
      inScript(content, parseScript(block.content, block.loc.start.offset), add)
    if (template) inTemplate(content, template.ast, add)
  }
  for (const { start, end, bareKey } of findClassLists(content, path)) {
    if (!bareKey && /^(['"])\S.*\S\1$/.test(content.slice(start - 1, end + 1)))
      add('class', (mark) => [at(end, ` ${mark}`)])
  }
  return edits.sort((a, b) => a.start - b.start)
}
