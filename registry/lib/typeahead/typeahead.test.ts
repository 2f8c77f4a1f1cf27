import { expect, test } from 'vitest'
import { createTypeahead } from '@/lib/typeahead'

const labels = ['Accra', 'Lima', '', 'Lisbon', 'La Paz', 'Zürich']

/** The label that the keys lead to from the first. A number among them is a pause. */
function reach(...keys) {
  const typeahead = createTypeahead()
  let [at, timeStamp] = [0, 0]
  for (const key of keys) {
    const event = { key, timeStamp }
    if (typeof key === 'number') timeStamp += key
    else if (typeahead.accepts(event)) at = Math.max(typeahead.find(event, labels, at), 0)
  }
  return labels[at]
}

test.each([
  [[...'lis'], 'Lisbon'],
  [[...'ll'], 'Lisbon'],
  [[...'ZU'], 'Zürich'],
  [['l', 'a', ' ', 'Shift', 'P'], 'La Paz'],
  [['l', 700, 'z'], 'Zürich'],
  [['l', 'ArrowDown', 'z'], 'Zürich'],
])('%j leads to %s', (keys, label) => {
  expect(reach(...keys)).toBe(label)
})

test('a shortcut, or a space that starts a word, is not text', () => {
  const { accepts } = createTypeahead()
  expect([{ key: 'a', ctrlKey: true }, { key: ' ' }].map(accepts)).toEqual([false, false])
})
