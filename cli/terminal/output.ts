import { isTerminal, writeText, type Output } from './streams.ts'

// Colours travel as Unicode non-characters and become escape codes only as a line is written,
// after every control character has gone. So no text from a registry can drive the terminal.
const styles = [
  ['bold', 1, 22],
  ['dim', 2, 22],
  ['red', 31, 39],
  ['green', 32, 39],
  ['yellow', 33, 39],
  ['cyan', 36, 39],
] as const
const firstMark = 0xfdd0
const codes = styles.flatMap(([, on, off]) => [on, off])
const mark = (index: number): string => String.fromCharCode(firstMark + index)

export type Paint = (text: string) => string

export const paint = Object.fromEntries(
  styles.map(([name], at) => [name, (text: string) => mark(at * 2) + text + mark(at * 2 + 1)]),
) as Record<(typeof styles)[number][0], Paint>

/** Control characters, and those that reorder text. */
const unsafe = /(?![\n\t])[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu

export function withoutControls(text: string): string {
  return text.replace(unsafe, '')
}

function hasColor(stream: Output): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env
  if (NO_COLOR || FORCE_COLOR === '0') return false
  return !!FORCE_COLOR || (isTerminal(stream) && TERM !== 'dumb')
}

function write(stream: Output, lines: string[]): void {
  if (lines.length === 0) return
  const isColored = hasColor(stream)
  const text = withoutControls(lines.join('\n')).replace(/[\ufdd0-\ufddb]/g, (each) =>
    isColored ? `\x1b[${codes[each.charCodeAt(0) - firstMark]}m` : '',
  )
  writeText(stream, `${text}\n`)
}

export function print(...lines: string[]): void {
  write('stdout', lines)
}

export function printError(...lines: string[]): void {
  write('stderr', lines)
}

export function printJson(value: unknown): void {
  const escape = (each: string): string => `\\u${each.charCodeAt(0).toString(16).padStart(4, '0')}`
  writeText('stdout', `${JSON.stringify(value, null, 2).replace(unsafe, escape)}\n`)
}

/** Shows `code` in a sentence as code. */
export function withCode(text: string): string {
  return text.replace(/`[^`\n]+`/g, paint.cyan)
}

export function warningLines(warnings: string[]): string[] {
  return warnings.map((warning) => `${paint.yellow('!')} ${withCode(warning)}`)
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`
}

/** Cuts text to what is left of a terminal's line. */
export function fit(text: string, used: number): string {
  const line = text.replace(/\s+/g, ' ')
  const room =
    isTerminal('stdout') && process.stdout.columns ? process.stdout.columns - used : Infinity
  return line.length > room ? `${line.slice(0, Math.max(room - 1, 0))}…` : line
}
