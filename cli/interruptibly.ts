import { setImmediate } from 'node:timers/promises'
import { createContext, runInContext } from 'node:vm'
import { cancelled } from './errors.ts'

const context = createContext()

/** Runs work that never yields to the event loop in such a way that Ctrl-C still stops it. */
export async function interruptibly<Result>(work: () => Result): Promise<Result> {
  // Lets in a signal that came before the work.
  await setImmediate()
  try {
    context.work = work
    return runInContext('work()', context, { breakOnSigint: true })
  } catch (error) {
    const isInterrupt = (error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_INTERRUPTED'
    throw isInterrupt ? cancelled() : error
  }
}
