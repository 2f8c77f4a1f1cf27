import { fstatSync, writeSync } from 'node:fs'
import { codeOf } from '../errors.ts'

// Touching `process.stdout` loads Node's stream and network code, which is a tenth of the time
// that `vibe add` takes. So pipes and files are written to directly.

const descriptors = { stdin: 0, stdout: 1, stderr: 2 }
export type Output = 'stdout' | 'stderr'

export function isTerminal(name: keyof typeof descriptors): boolean {
  // A plain stat of a pipe stays in a buffer that Node's `realpath` reads, which then stops
  // following links and breaks the next `require` of a linked package. `bigint` uses another.
  const stats = fstatSync(descriptors[name], { bigint: true })
  return stats.isCharacterDevice() && process[name].isTTY
}

/** Returns once the text is written, so the process may exit straight away. */
export function writeText(name: Output, text: string): void {
  if (isTerminal(name)) return void process[name].write(text)

  const bytes = Buffer.from(text)
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(descriptors[name], bytes, written)
    } catch (error) {
      // `vibe list | head` closes the pipe early, which is no fault.
      if (codeOf(error) === 'EPIPE') return
      if (codeOf(error) !== 'EAGAIN') throw error
      // The pipe is full until its reader catches up.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1)
    }
  }
}
