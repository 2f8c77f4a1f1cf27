import { expect, test } from 'vitest'
import { isSafeUrl } from '.'

test.each(['', '#top', '/a?b=javascript:', '//example.com', 'tel:123'])('%j is safe', (url) => {
  expect(isSafeUrl(url)).toBe(true)
})

test.each(['javascript:x', '\u0001 JAVA\nscript:x', 'data:text/html,x', 'http://'])(
  '%j is refused',
  (url) => {
    expect(isSafeUrl(url)).toBe(false)
  },
)
