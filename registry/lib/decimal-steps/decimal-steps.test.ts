import { expect, test } from 'vitest'
import { addSteps, roundToStep, stepFrom } from '.'

test.each([
  [0.29, 0.1, 0, 0.3],
  [0.15, 0.1, 0, 0.2],
  [1.1, 0.25, 0.05, 1.05],
  [-0.01, 0.1, -0.3, 0],
  [3.4e-12, 1e-12, 0, 3e-12],
  [1234567890123.456, 0.01, 0, 1234567890123.46],
  [0.123, 0, 0, 0.123],
  [Infinity, 0.1, 0, Infinity],
])('%d rounds, in steps of %d from %d, to %d', (value, step, origin, rounded) => {
  expect(roundToStep(value, step, origin)).toBe(rounded)
})

test('rounding down keeps a value that is on a step', () => {
  expect([0.3, 0.39].map((value) => roundToStep(value, 0.1, 0, Math.floor))).toEqual([0.3, 0.3])
})

test('from between two steps, reaching the next counts as one', () => {
  expect([1, -1, 10].map((count) => stepFrom(0.25, count, 0.1))).toEqual([0.3, 0.2, 1.2])
  expect(stepFrom(0.1 + 0.2, -1, 0.1)).toBe(0.2)
})

test.each([0, -7, 123456789012])(
  'steps from %d are the decimals on paper, and lead back',
  (start) => {
    for (const exponent of [-1, -2, -3]) {
      for (const size of [1, 3, 7, 25]) {
        const onPaper = (count) => Number(`${start + count * size}e${exponent}`)
        const step = Number(`${size}e${exponent}`)
        for (let count = 0; count < 200; count++) {
          expect([
            addSteps(onPaper(0), count, step),
            stepFrom(onPaper(count - 1), 1, step, onPaper(0)),
            stepFrom(onPaper(count + 1), -1, step, onPaper(0)),
          ]).toEqual(Array(3).fill(onPaper(count)))
        }
      }
    }
  },
)
