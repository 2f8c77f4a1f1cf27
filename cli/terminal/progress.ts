import { printError } from './output.ts'
import { isTerminal } from './streams.ts'

const frames = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏'
const clearLine = '\r\x1b[K'

let timer: NodeJS.Timeout | undefined

/** Shows a step on stderr until the next call. With no text, it clears the last one. */
export function progress(step?: string): void {
  if (timer) process.stderr.write(clearLine)
  clearInterval(timer)
  timer = undefined
  if (!step) return
  if (!isTerminal('stderr')) return printError(`${step}…`)

  const start = Date.now()
  timer = setInterval(() => {
    const elapsed = Date.now() - start
    const seconds = elapsed > 2000 ? ` (${Math.floor(elapsed / 1000)} s)` : ''
    process.stderr.write(
      `${clearLine}${frames[Math.floor(elapsed / 80) % frames.length]} ${step}${seconds}`,
    )
  }, 80).unref()
}

/** Shows a step only if it turns out to be slow. */
export async function whileWaiting<Result>(step: string, work: Promise<Result>): Promise<Result> {
  const delay = setTimeout(progress, 700, step).unref()
  try {
    return await work
  } finally {
    clearTimeout(delay)
    progress()
  }
}
