import { expect, test } from 'vitest'
import { files } from '../../site/host.ts'
import { readSnapshot, releases } from '../snapshots'

test.each(releases())('the website keeps every address of %s', (version) => {
  expect(readSnapshot(version, 'site').filter((route) => !files.has(route))).toEqual([])
})
