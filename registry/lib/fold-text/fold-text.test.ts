import { expect, test } from 'vitest'
import { foldText } from '.'

test('case and accents go, however they are encoded', () => {
  expect(['JOSÉ', 'Jose\u0301', 'İzmir'].map(foldText)).toEqual(['jose', 'jose', 'izmir'])
})

test('marks that make another letter stay', () => {
  expect(foldText('が')).not.toBe(foldText('か'))
  expect(foldText('कि')).not.toBe(foldText('कु'))
})

const finds = (search, text) => foldText(text).includes(foldText(search))

test.for([
  ['lodz', 'Łódź'],
  ['strasse', 'Straße'],
  ['straße', 'STRASSE'],
  ['da nang', 'Đà Nẵng'],
  ['tromso', 'Tromsø'],
  ['abc', 'ＡＢＣ'],
  ["o'neill", 'O’Neill'],
  ['o’neill', "O'Neill"],
  ['ΟΔΟΣ', 'οδοσήμανση'],
  ['ﾋﾞｰﾙ', 'ビール'],
  ['하', '한국'],
])('%s finds %s', ([search, text]) => {
  expect(finds(search, text)).toBe(true)
})

test('a kana does not find its voiced form, even at the end of a search', () => {
  expect([finds('ヒール', 'ビール'), finds('ヒ', 'ビール')]).toEqual([false, false])
})

test('a list joined by NUL splits into the same entries', () => {
  const labels = ['Straße', '', '\u0301ヒ', '\u3099', 'ΟΔΟΣ', 'Łódź']
  expect(foldText(labels.join('\0')).split('\0')).toEqual(labels.map(foldText))
})
