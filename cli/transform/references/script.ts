import {
  hole,
  memberOf,
  patternOf,
  split,
  stringOf,
  textOf,
  tokensOf,
  type Token,
} from './tokens.ts'
import type { References } from './types.ts'

/** Code in another language that a script holds in a string. */
export interface Embedded {
  language: 'html' | 'scss'
  text: string
}

type Arguments = Token[][]

const stringsIn = (tokens: Token[] = []): string[] => tokens.flatMap((each) => stringOf(each) ?? [])

function computedPath(found: References, text: string): void {
  // With no folder to start from, it could be anything, and no bundler would follow it.
  if (!/^[^\0]*\//.test(text) || !text.includes(hole)) return
  found.globs.push({ patterns: [text.replace(/\?.*/, '').replaceAll(hole, '*')], isComputed: true })
}

function loads(found: References, [target = []]: Arguments): void {
  const text = textOf(target)
  if (text.includes(hole)) computedPath(found, text)
  else found.imports.add(text)
  // Either side of `wide ? './a' : './b'`.
  if (text === hole) for (const each of stringsIn(target)) found.imports.add(each)
  virtualNames(found, text)?.add('*')
}

function globs(found: References, [patterns, options]: Arguments): void {
  found.globs.push({ patterns: stringsIn(patterns), base: stringsIn(memberOf(options, 'base'))[0] })
}

function context(found: References, [folder, recursive, filter]: (Token[] | undefined)[]): void {
  const below = recursive?.[0]?.value === 'false' ? '*' : '**'
  const patterns = stringsIn(folder).map((path) => `${path.replace(/\/$/, '')}/${below}`)
  found.globs.push({ patterns, filter: patternOf(filter) })
}

/** Notes an expression that gives a component, or the name of one. */
export function looksUp(found: References, expression: Token[]): void {
  const text = textOf(expression)
  if (!text.includes(hole)) return void found.tags.add(text)
  found.hasDynamicTag = true
  if (text !== hole) return void found.tagPatterns.add(text.replaceAll(hole, '*'))
  // In `kind === 'badge' ? 'A' : 'B'`, only the last two are names.
  expression.forEach((token, at) => {
    const name = stringOf(token)
    if (name && /^(\?|:|\|\||\?\?)$/.test(expression[at - 1]?.value ?? '')) found.tags.add(name)
  })
}

const calls: [callee: RegExp, read: (found: References, args: Arguments) => void][] = [
  [/^(import|require|(require|meta)\.resolve)$/, loads],
  [/^(vi|vitest|jest|sb)\.((do|un|doUn)?[mM]ock|(import|require)(Actual|Mock))$/, loads],
  [/^(meta\.glob(Eager)?|Astro\.glob)$/, globs],
  [/^require\.context$/, context],
  [
    /^meta\.webpackContext$/,
    (found, [folder, options]) =>
      context(found, [folder, memberOf(options, 'recursive'), memberOf(options, 'regExp')]),
  ],
  [/^URL$/, (found, [path]) => computedPath(found, textOf(path))],
  [/(^|\.)resolve(Dynamic)?Component$/, (found, [name = []]) => looksUp(found, name)],
  [/^defineOgImage(Component)?$/, (found, [name]) => found.tags.add(`OgImage${textOf(name)}`)],
  [/\.component$/, (found, [name, value]) => value && found.registered.add(textOf(name))],
  [
    /(^|\.)(join|resolve)$/,
    (found, parts) =>
      found.strings.add(
        parts
          .map((part) => textOf(part))
          .join('/')
          .replace(/^.*\0\/?/, ''),
      ),
  ],
]

function virtualNames({ virtual }: References, specifier: string): Set<string> | undefined {
  if (specifier === '#components') return virtual.components
  return specifier === '#imports' ? virtual.imports : undefined
}

/** The names in the clause that ends at `from`, as the module exports them. */
function clauseBefore(tokens: Token[], from: number): string[] {
  const names: string[] = []
  for (let at = from - 1; at > 0 && !/^(import|export|from)$/.test(tokens[at]!.value); at--)
    if (tokens[at - 1]!.value !== 'as') names.push(tokens[at]!.value)
  return names.filter((name) => /^[\w$*]+$/.test(name))
}

/** Where the `(` of a call is, after any type arguments. */
function openingAfter(tokens: Token[], callee: number): number | undefined {
  if (tokens[callee + 1]?.value === '(') return callee + 1
  if (tokens[callee + 1]?.value !== '<') return undefined
  const ahead = tokens.slice(callee, callee + 60)
  const at = ahead.findIndex(({ value }, at) => value === '(' && /^>+$/.test(ahead[at - 1]!.value))
  return at < 0 ? undefined : callee + at
}

/**
 * Reads a script, or an expression of a template, whose identifiers go to `names`. It works on
 * tokens, so a file that does not parse still gives up its references.
 */
export function readCode(
  found: References,
  code: string,
  names: Set<string>,
  jsx = false,
): Embedded[] {
  const tokens = tokensOf(code, jsx)
  const valueAt = (at: number): string => tokens[at]?.value ?? ''
  const embedded: Embedded[] = []

  function readName(at: number): void {
    const isMember = /^\??\.$/.test(valueAt(at - 1))
    const isKey = valueAt(at + 1) === ':' && /^[{,]$/.test(valueAt(at - 1))
    if (!isMember && !isKey && !/^[gs]et$/.test(valueAt(at - 1))) names.add(valueAt(at))

    const opening = openingAfter(tokens, at)
    if (opening === undefined) return
    const callee = isMember ? `${valueAt(at - 2)}.${valueAt(at)}` : valueAt(at)
    calls.find(([name]) => name.test(callee))?.[1](found, split(tokens, opening + 1, ','))
  }

  function readString(at: number, text: string): void {
    if (/^(from|import)$/.test(valueAt(at - 1)) && valueAt(at - 2) !== '.') {
      found.imports.add(text)
      const taken = virtualNames(found, text)
      if (taken) for (const name of clauseBefore(tokens, at - 1)) taken.add(name)
    } else if (!/\s/.test(text)) found.strings.add(text)
  }

  function readEmbedded(at: number): void {
    const key = /^[:=]$/.test(valueAt(at - 1)) ? valueAt(at - 2) : ''
    if (key !== 'template' && key !== 'additionalData') return
    const text = textOf(split(tokens, at, ',')[0]).replace(/\\(['"])/g, '$1')
    embedded.push({ language: key === 'template' ? 'html' : 'scss', text })
  }

  tokens.forEach((token, at) => {
    const text = stringOf(token)
    if (text !== undefined) readString(at, text)
    if (text !== undefined || token.type === 'TemplateHead') readEmbedded(at)
    else if (token.type === 'IdentifierName') readName(at)
    else if (token.type === 'JSXIdentifier' && valueAt(at - 1) === '<') {
      found.tags.add(token.value)
      names.add(token.value)
    }
  })
  return embedded
}
