import { expect, test } from 'vitest'
import { createRanker } from '.'

const ranked = (query, ...labels) =>
  createRanker(labels.map((label) => ({ label })))(query).map(({ label }) => label)

test('exact, then prefix, then word start, then substring, then scattered letters', () => {
  const order = ['India', 'Indiana', 'British Indian Ocean Territory', 'Amerindian', 'Inland Media']
  expect(ranked('india', 'Peru', ...[...order].reverse())).toEqual(order)
})

test('every word must match, and the words as typed beat another order', () => {
  expect(ranked('new y', 'Y new', 'New Delhi', 'New York')).toEqual(['New York', 'Y new'])
})

test('text is folded, and a blank query keeps the list as it is', () => {
  expect(ranked('lodz', 'Lima', 'Łódź')).toEqual(['Łódź'])
  expect(ranked('ヒール', 'ビール')).toEqual([])
  expect(ranked(' ', 'Lima', 'Accra')).toEqual(['Lima', 'Accra'])
})

test('further text finds an entry, below a label, and never by scattered letters', () => {
  const entries = [{ label: 'Bin', hint: 'trash' }, { label: 'Empty the trash' }]
  const search = createRanker(entries, ({ hint = '' }) => hint)
  expect(search('trash')).toEqual([entries[1], entries[0]])
  expect(search('tsh')).toEqual([entries[1]])
})
