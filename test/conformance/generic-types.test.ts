import { x } from 'tinyexec'
import { expect, test } from 'vitest'

// A line marked `@vue-expect-error` fails the check unless it has an error.
test('generic components accept the right templates and reject the wrong ones', async () => {
  const { stdout, exitCode } = await x('vue-tsc', ['-p', `${import.meta.dirname}/generic-types`])

  expect(stdout).toBe('')
  expect(exitCode).toBe(0)
})
