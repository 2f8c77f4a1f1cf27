import { symlinkSync } from 'node:fs'
import { createRequire } from 'node:module'
import { expect, test } from 'vitest'
import { isTerminal } from '../../cli/terminal/streams'
import { folder } from './support'

test("asking about a pipe does not stop Node from following a package's link", () => {
  const app = folder({ 'first.js': '', 'store/tool/index.js': '' })
  symlinkSync(app.at('store/tool'), app.at('linked'))
  const require = createRequire(app.at('main.js'))
  require.resolve('./first.js')

  expect(isTerminal('stdout')).toBe(false)

  expect(require.resolve('./linked/index.js')).toBe(app.at('store/tool/index.js'))
})
