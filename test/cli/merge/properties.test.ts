import fc from 'fast-check'
import { expect, test } from 'vitest'
import { applyEdits } from '../../../cli/transform/edits'
import { mergeText } from '../../../cli/transform/merge'
import { isClean, joinSegments, takeSide } from '../../../cli/transform/merge/segments'
import { editsOf } from './splices'
import { mustParse, registryFiles } from './support'

const seeded = { seed: 14, numRuns: 500 }

const files = registryFiles
  .map((file) => ({ ...file, edits: editsOf(file) }))
  .filter(({ edits }) => edits.length > 5)
const kinds = [...new Set(files.flatMap(({ edits }) => edits.map(({ kind }) => kind)))]

const spans = (edit) => edit.splices
const touch = (a, b) =>
  spans(a).some((x) => spans(b).some((y) => x.start <= y.end && y.start <= x.end))
const overlap = (a, b) =>
  spans(a).some((x) => spans(b).some((y) => x.start < y.end && y.start < x.end))
const isRemoval = ({ kind }) => kind.startsWith('remove')
const pairsOf = ({ mine, theirs }) => mine.flatMap((a) => theirs.map((b) => [a, b]))
const made = (text, edits) => applyEdits(text, edits.flatMap(spans))
const wordsIn = (text) => (text.match(/[\w-]+/g) ?? []).sort()

/** Both sides edit the same few lines, since edits far apart are no test of a merge. */
const nearby = fc.uniqueArray(fc.integer({ min: -5, max: 5 }), { minLength: 1, maxLength: 3 })
const scenario = fc
  .tuple(fc.constantFrom(...kinds), fc.nat(), fc.nat(), nearby, nearby)
  .map(([kind, whichFile, whichEdit, ...offsets]) => {
    const having = files.filter(({ edits }) => edits.some((edit) => edit.kind === kind))
    const { path, content: base, edits } = having[whichFile % having.length]
    const centres = edits.filter((edit) => edit.kind === kind)
    const centre = edits.indexOf(centres[whichEdit % centres.length])
    const [mine, theirs] = ['mine', 'theirs'].map((side, index) =>
      offsets[index]
        .flatMap((offset) => edits[centre + offset] ?? [])
        .map(({ kind, make }, at) => ({ kind, mark: side + at, splices: make(side + at) }))
        .filter((edit, at, all) => !all.slice(0, at).some((other) => touch(edit, other))),
    )
    return { path, mine, theirs, base, local: made(base, mine), upstream: made(base, theirs) }
  })

const merged = ({ path, base, local, upstream }) => mergeText({ base, local, upstream }, path, '')

test('every change is in the result or in a conflict, and either side of a conflict parses', () => {
  let conflicted = 0
  fc.assert(
    fc.property(scenario, (given) => {
      const segments = merged(given)
      if (!isClean(segments)) conflicted++
      for (const [side, edits] of [
        ['local', given.mine],
        ['upstream', given.theirs],
      ]) {
        const text = takeSide(segments, side)
        mustParse(text, given.path)
        const marks = (some) =>
          wordsIn(some).filter((word) => edits.some(({ mark }) => word.endsWith(mark)))
        expect(marks(text)).toEqual(marks(given[side]))
      }
    }),
    seeded,
  )
  expect(conflicted).toBeGreaterThan(seeded.numRuns / 20)
})

test('what one side removes and the other edits is a conflict', () => {
  fc.assert(
    fc.property(scenario, (given) => {
      fc.pre(pairsOf(given).some(([a, b]) => overlap(a, b) && isRemoval(a) !== isRemoval(b)))
      expect(isClean(merged(given))).toBe(false)
    }),
    { ...seeded, numRuns: seeded.numRuns / 4 },
  )
})

test('edits that do not touch give exactly the file with both made, and nothing else changes', () => {
  fc.assert(
    fc.property(scenario, (given) => {
      fc.pre(!pairsOf(given).some(([a, b]) => touch(a, b)))
      const [result, expected] = [
        joinSegments(merged(given)),
        made(given.base, [...given.mine, ...given.theirs]),
      ]
      // The place of a name among those imported is the merge's to choose.
      const areBothImporting = pairsOf(given).some((pair) =>
        pair.every(({ kind }) => kind === 'import'),
      )
      if (areBothImporting) expect(wordsIn(result)).toEqual(wordsIn(expected))
      else expect(result).toBe(expected)
    }),
    seeded,
  )
})

test('what both sides add by name at the very same place is all kept', () => {
  const named = files.flatMap(({ path, content, edits }) =>
    edits
      .filter(({ kind }) => /^(import|member|key|attribute|declaration|class|property)$/.test(kind))
      .map(({ make }) => ({ path, base: content, make })),
  )
  fc.assert(
    fc.property(fc.nat(named.length - 1), (at) => {
      const { path, base, make } = named[at]
      const [local, upstream] = ['mine', 'theirs'].map((mark) => applyEdits(base, make(mark)))
      const result = joinSegments(merged({ path, base, local, upstream }))
      mustParse(result, path)
      expect(wordsIn(result)).toEqual(
        wordsIn(applyEdits(base, [...make('mine'), ...make('theirs')])),
      )
    }),
    seeded,
  )
})

test('a file in another style, with its blocks swapped, takes the same changes and keeps that style', () => {
  const restyled = (text) =>
    text
      .replace(/^( {2})+/gm, (indent) => '\t'.repeat(indent.length / 2))
      .replace(/^([^]*<\/script>\n)\n(<template>[^]*)$/, '$2\n$1')
  fc.assert(
    fc.property(scenario, (given) => {
      fc.pre(
        !pairsOf(given).some(
          ([a, b]) => touch(a, b) || (a.kind === 'import' && b.kind === 'import'),
        ),
      )
      // Inside a string, indentation is content.
      fc.pre(!/`[^`]*\n[^`]*`/.test(given.base.replace(/`.*`/g, '')) && given.mine.length > 0)
      const expected = made(given.base, [...given.mine, ...given.theirs])
      expect(joinSegments(merged({ ...given, local: restyled(given.local) }))).toBe(
        restyled(expected),
      )
    }),
    seeded,
  )
})
