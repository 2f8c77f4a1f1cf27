import { isOutage, NetworkFault, secondsAsked } from './failures.ts'
import type { Answer } from './send.ts'

type Outcome = Answer | NetworkFault

const maxAttempts = 3
const longestWaitMs = 10_000

/** The milliseconds to wait before another attempt, or nothing if one would not help. */
export function pauseAfter(outcome: Outcome, attempt: number): number | undefined {
  if (attempt === maxAttempts) return undefined
  const backOff = 150 * 2 ** attempt
  if (outcome instanceof NetworkFault) return outcome.mayPass ? backOff : undefined
  if (!isOutage(outcome.status)) return undefined

  // To come back sooner than asked would only earn another refusal, or a ban.
  const asked = secondsAsked(outcome.headers) * 1000
  return asked > longestWaitMs ? undefined : Math.max(asked, backOff)
}

/** The outcome of the last attempt. */
export async function withRetries(send: () => Promise<Answer>): Promise<Outcome> {
  for (let attempt = 1; ; attempt++) {
    const outcome = await send().catch((error: unknown) => {
      if (error instanceof NetworkFault) return error
      throw error
    })
    const pause = pauseAfter(outcome, attempt)
    if (pause === undefined) return outcome
    await new Promise((resolve) => setTimeout(resolve, pause))
  }
}
