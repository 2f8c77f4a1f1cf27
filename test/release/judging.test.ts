import ts from 'typescript'
import { expect, test } from 'vitest'
import { folder } from '../cli/support'
import { breaches, Contract, jsonLines } from './contract'
import { narrowings } from './shapes/compare'
import { describeExport } from './shapes/describe'

function shapesOf(declarations) {
  const file = folder({ 'item.d.ts': `export ${declarations}` }).at('item.d.ts')
  const program = ts.createProgram([file], { strict: true, types: [], lib: ['lib.es5.d.ts'] })
  const checker = program.getTypeChecker()
  const symbols = checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile(file)),
  )
  return Object.fromEntries(symbols.flatMap((symbol) => describeExport(checker, symbol)))
}

const component = (props, slots = '') =>
  `const C: new () => { $props: { ${props} }; $slots: { ${slots} } }`

test.each([
  [component('a?: 1 | 2'), component('a?: 1 | 2 | 3; b?: string'), []],
  [component('a?: "x"'), component('a?: string | null'), []],
  [component('a: 1'), component('a?: 1'), []],
  [
    component('', 's(p: { a: 1 }): void'),
    component('', 's(p: { a: 1; b: 2 }): void; t(): void'),
    [],
  ],
  ['function f(a: 1): { x: 1 }', 'function f(a: 1 | 2, b?: 1): { x: 1; y: 2 }', []],
  ['const sizes: readonly ["s"]', 'const sizes: readonly ["xs", "s"]', []],
  [component('a?: 1 | 2'), component('a?: 1'), ['C props.a can no longer be 2']],
  [component('a?: string'), component('a?: "x"'), ['C props.a can no longer be string']],
  [component('a?: 1'), component('a?: 1; b: 1'), ['C props.b is now required']],
  [
    component('onPick?(a: 1): void'),
    component('onPick?(): void'),
    ['C props.onPick has lost parameter 0'],
  ],
  [
    component('', 's(p: { a: 1 }): void'),
    component('', 's(p: {}): void'),
    ['C slots.s(0).a is gone'],
  ],
  ['function f(a?: 1): void', 'function f(a: 1 | undefined): void', ['f needs more arguments']],
  ['function f(): string', 'function f(): string | null', ['f() may now be null']],
  ['function f(): { x: 1 }', 'function f(): { x: 1 | "a" }', ['f().x may now be "a"']],
  ['function f<T extends { x: 1 }>(a: T): T', 'function f<T extends { x: 1 | "a" }>(a: T): T', []],
  ['interface A { x: 1 }', 'interface B { x: 1 }', ['type A is gone']],
])('`%s` to `%s`', (before, now, faults) => {
  expect(narrowings(shapesOf(before), shapesOf(now))).toEqual(faults)
})

function contractOf(json, ...demands) {
  const contract = new Contract()
  contract.offer(...jsonLines(json, '$'))
  for (const subject of demands) contract.demand(subject, 'needs a value')
  return contract
}

test('JSON may gain fields and warnings, and may not lose or retype a field', () => {
  const released = contractOf({ items: [{ name: 'a', action: 'add' }], warnings: ['Mind.'] })
  const grown = { items: [{ name: 'b', action: 'add', size: 1 }], warnings: [] }

  expect(breaches(released, contractOf(grown, '$.items[].size: number'))).toEqual([])
  expect(breaches(released, contractOf(grown, '$.items: array'))).toHaveLength(1)
  expect(breaches(released, contractOf({ ...grown, items: [{ name: 1, action: 'new' }] }))).toEqual(
    ['Gone: $.items[].name: string', 'Gone: $.items[].action: "add"'],
  )
})
