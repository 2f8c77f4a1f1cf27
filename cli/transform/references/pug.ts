const attribute =
  /(?<![\w.:@#[\]-])([:@#]?[\w.:[\]-]*[\w\]])\s*!?=\s*("(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|`[^`]*`)/g

/** A template's lines, without its comments. A line of plain text starts with `|`. */
function linesOf(pug: string): string[] {
  let block: { indent: number; isComment: boolean } | undefined
  return pug.split('\n').flatMap((line) => {
    const indent = line.search(/\S/)
    if (indent < 0) return []
    if (block && indent > block.indent) return block.isComment ? [] : `| ${line}`

    const code = line.trim()
    const isComment = code.startsWith('//')
    block = isComment || /^[\w.#-]*(\(.*\))?\.$/.test(code) ? { indent, isComment } : undefined
    return isComment ? [] : code
  })
}

/** HTML with the same tags, attributes, expressions and includes as some Pug, though not its shape. */
export function pugAsHtml(pug: string): string {
  const lines = linesOf(pug)
  const code = lines.filter((line) => !line.startsWith('|')).join('\n')
  const text = lines.join('\n')

  const heads = code.replace(attribute, '').match(/^[\w.#-]+(\(.*?\))?(: +[\w.#-]+(\(.*?\))?)*/gm)
  const tags = [
    ...(heads ?? []).flatMap((head) => head.split(/: +/)),
    // After attributes that take several lines, and within text.
    ...(text.match(/(?<=\): +|#\[)[\w-]+/g) ?? []),
  ].flatMap((head) => /^[\w-]+/.exec(head) ?? [])

  return [
    ...tags.map((tag) => `<${tag} />`),
    ...[...code.matchAll(attribute)].map(
      ([, name, value = '']) =>
        `<component ${name}="${value.slice(1, -1).replaceAll('"', '&quot;')}" />`,
    ),
    ...[...code.matchAll(/^(?:include|extends)\S* +(\S+)/gm)].map(
      ([, path]) => `<template src="${path}" />`,
    ),
    ...(text.match(/\{\{.*?\}\}|<[\w-]+(?=[\s/>])/g) ?? []).map((each) =>
      each.startsWith('<') ? `${each} />` : each,
    ),
  ].join('\n')
}
