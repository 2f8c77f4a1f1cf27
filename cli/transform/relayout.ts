import type { TemplateChildNode } from '@vue/compiler-core'
import { diffArrays } from 'diff'
import { findClassLists } from './class-lists.ts'
import { applyEdits, type Span } from './edits.ts'
import { essenceOf, ofAttribute, sortedClasses, type Locate } from './essence.ts'
import { findImports, rewriteImports } from './imports.ts'
import { scriptSpans } from './scripts.ts'
import { parseComponent, parseScript, spanOf } from './syntax.ts'

type Step = (text: string, model: string, path: string, locate: Locate) => string

/**
 * `text`, written like `model` wherever the two say the same, so that a diff of them shows only
 * what differs. Each step is kept only if the text's essence survives it.
 */
export function inLayoutOf(text: string, model: string, path: string, locate: Locate): string {
  const essence = essenceOf(text, path, locate)
  if (essence === essenceOf(model, path, locate)) return model

  return [
    borrowSpecifiers,
    borrowImports,
    borrowClassOrder,
    borrowAttributeOrder,
    borrowSpacing,
  ].reduce((best, step) => {
    try {
      const next = step(best, model, path, locate)
      return next === best || essenceOf(next, path, locate) === essence ? next : best
    } catch {
      return best
    }
  }, text)
}

const borrowSpecifiers: Step = (text, model, path, locate) => {
  const known = new Map(
    findImports(model, path).map(({ specifier }) => [locate(specifier), specifier]),
  )
  return rewriteImports(text, path, (specifier) => known.get(locate(specifier)) ?? specifier)
}

const borrowClassOrder: Step = (text, model, path) => {
  const listsOf = (source: string): (Span & { classes: string[] })[] =>
    findClassLists(source, path).map((list) => ({
      ...list,
      classes: source.slice(list.start, list.end).match(/\S+/g) ?? [],
    }))
  const models = listsOf(model).map(({ classes }) => classes)

  const edits = listsOf(text).flatMap(({ classes, ...span }) => {
    const shared = models.map((each) => each.filter((name) => classes.includes(name)))
    const order = shared.sort((a, b) => b.length - a.length)[0] ?? []
    // The classes that both have change places among themselves.
    const queue = [...order]
    const reordered = classes.map((name) => (order.includes(name) ? queue.shift() : name)).join(' ')
    const isWhole = sortedClasses(reordered) === sortedClasses(classes.join(' '))
    return isWhole && order.length > classes.length / 2 ? [{ ...span, text: reordered }] : []
  })
  return applyEdits(text, edits)
}

const borrowAttributeOrder: Step = (text, model, path) => {
  const below = (nodes: TemplateChildNode[]): (Span & { name: string })[][] =>
    nodes.flatMap((node) => {
      if (!('tag' in node)) return []
      const attributes = node.props.map((prop) => ({
        start: prop.loc.start.offset,
        end: prop.loc.end.offset,
        name: `${node.tag} ${ofAttribute(prop).split('=')[0]}`,
      }))
      return [attributes, ...below(node.children)]
    })
  const [own, models] = [text, model].map((source) =>
    below(parseComponent(source, path).template?.ast?.children ?? []),
  )

  const edits = own!.flatMap((attributes) => {
    const shared = models!.map((each) =>
      each.flatMap(({ name }) => attributes.find((attribute) => attribute.name === name) ?? []),
    )
    const order = shared.sort((a, b) => b.length - a.length)[0] ?? []
    return attributes
      .filter((attribute) => order.includes(attribute))
      .map((place, at) => ({ ...place, text: text.slice(order[at]!.start, order[at]!.end) }))
  })
  return applyEdits(text, edits)
}

/** A word or a sign, with the white space, semicolons and trailing commas before it. */
const token = /((?:[\s;]|,(?=\s*[)\]}>]))*)([\w$-]+|[^\s;]|$)/g

const borrowSpacing: Step = (text, model) => {
  const [own, models] = [text, model].map((source) => [...source.matchAll(token)])
  const quoteless = ([, , sign]: RegExpExecArray): string => (sign === '"' ? "'" : (sign ?? ''))
  const parts = diffArrays(own!.map(quoteless), models!.map(quoteless), { maxEditLength: 2000 })
  let [inOwn, inModel, result] = [0, 0, '']
  let followsChange = false

  for (const { added, removed, count } of parts ?? []) {
    const mine = added ? [] : own!.slice(inOwn, (inOwn += count))
    const theirs = removed ? [] : models!.slice(inModel, (inModel += count))
    mine.forEach(([whole, gap = ''], at) => {
      const [borrowed = whole, modelGap = '', sign] = theirs[at] ?? []
      // After a change, the model's gap belongs to other words, unless both start a line.
      const keepsGap = sign !== undefined && followsChange && at === 0
      const breaks = gap.includes('\n') && modelGap.includes('\n')
      result += keepsGap && !breaks ? gap + sign : borrowed
    })
    followsChange = !!(added || removed)
  }
  return parts ? result : text
}

const borrowImports: Step = (text, model, path) => {
  const [own, models] = [text, model].map((source) =>
    scriptSpans(source, path).flatMap(({ start, end }) => {
      const imports = parseScript(source.slice(start, end), start).body.filter(
        ({ type }) => type === 'ImportDeclaration',
      )
      const [first, last] = [imports[0], imports.at(-1)]
      return first && last ? [{ start: spanOf(first).start, end: spanOf(last).end }] : []
    }),
  )
  return applyEdits(
    text,
    own!.map((span, at) => ({ ...span, text: model.slice(models![at]?.start, models![at]?.end) })),
  )
}
