import { expect, test } from 'vitest'
import { foldText } from '.'

test('case and accents go, however they are encoded', () => {
  expect(['JOSÉ', 'Jose\u0301', 'İzmir'].map(foldText)).toEqual(['jose', 'jose', 'izmir'])
})

test('marks that make another letter stay', () => {
  expect(foldText('が')).not.toBe(foldText('か'))
  expect(foldText('कि')).not.toBe(foldText('कु'))
})
