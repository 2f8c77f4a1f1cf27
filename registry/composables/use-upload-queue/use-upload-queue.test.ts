import { expect, onTestFinished, test } from 'vitest'
import { commands } from 'vitest/browser'
import { effectScope } from 'vue'
import { uploadTo, useUploadQueue } from '.'

/** Too large for the sockets' buffers, so that a held upload stops part of the way. */
const large = new File([new Uint8Array(24e6)], 'large.bin')
const small = new File(['hello'], 'small.txt')
const states = async () => (await commands.uploadLog()).map((entry) => entry.state)

async function queueTo(path, files, options) {
  const upload = uploadTo((await commands.startUploadServer()) + path, {
    headers: { 'x-token': 'sample' },
  })
  const scope = effectScope()
  const queue = scope.run(() => useUploadQueue({ upload, ...options }))
  onTestFinished(() => Promise.all([scope.stop(), commands.stopUploadServer()]))
  queue.add(files)
  return { ...queue, scope, first: queue.uploads.value[0], second: queue.uploads.value[1] }
}

test('it reports progress, and holds the next file until there is room', async () => {
  const { first, second, isBusy } = await queueTo('/held', [large, small], { concurrency: 1 })

  await expect.poll(() => first.progress).toBeGreaterThan(0)
  expect(first.progress).toBeLessThan(1)
  expect([first.status, second.status]).toEqual(['uploading', 'queued'])

  await expect.poll(() => commands.releaseUploads().then(() => isBusy.value)).toBe(false)
  expect([first.status, first.progress, second.status]).toEqual(['done', 1, 'done'])
  expect(Number(first.result)).toBeGreaterThan(large.size)
  expect((await commands.uploadLog())[0].token).toBe('sample')
})

test('a failed upload says why, and can be retried', async () => {
  const { first, retry } = await queueTo('/flaky', [small])
  await expect.poll(() => first.error?.message).toBe('The server answered 503.')

  retry(first)

  await expect.poll(() => [first.status, first.error]).toEqual(['done', undefined])
})

test('a dropped connection is a failure', async () => {
  const { first } = await queueTo('/dropped', [small])

  await expect.poll(() => first.error?.message).toBe('The server was not reached.')
})

test('cancelling, or ending the scope, closes the request and starts nothing more', async () => {
  const { first, cancel, scope } = await queueTo('/held', [large, large, small], { concurrency: 1 })
  await expect.poll(states).toEqual(['open'])

  cancel(first)
  await expect.poll(states).toHaveLength(2)
  scope.stop()
  await commands.releaseUploads()

  await expect.poll(states).toEqual(['aborted', 'aborted'])
  expect(first.status).toBe('cancelled')
})
