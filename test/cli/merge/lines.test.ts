import { spawnSync } from 'node:child_process'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { mergeFile } from '../../../cli/plan/tracking/merge-file'
import { findClassLists } from '../../../cli/transform/class-lists'
import { mergeText } from '../../../cli/transform/merge'
import { mergeClasses } from '../../../cli/transform/merge/classes'
import { joinSegments } from '../../../cli/transform/merge/segments'
import { folder } from '../support'
import { merge, noFormatter, registryFiles as files, settled } from './support'

const seeded = { seed: 4, numRuns: 400 }

const lineEdit = fc.record({
  kind: fc.constantFrom('change', 'insert', 'delete', 'copy'),
  at: fc.nat(),
})

function edited(text, edits, mark) {
  const lines = text.split(/(?<=\n)/)
  for (const [index, { kind, at }] of edits.entries()) {
    const line = at % lines.length
    const replacement = {
      change: [lines[line].replace(/\n?$/, ` // ${mark}${index}\n`)],
      insert: [`// ${mark}${index}\n`, lines[line]],
      delete: [],
      copy: [lines[line], lines[(at >> 8) % lines.length]],
    }
    lines.splice(line, 1, ...replacement[kind])
  }
  return lines.join('')
}

const anyFile = fc.constantFrom(...files)
const someEdits = fc.array(lineEdit, { minLength: 1, maxLength: 4 })
const marksIn = (text) => text.match(/\/\/ (mine|theirs)\d/g) ?? []

describe("over the registry's files", () => {
  test('with no local change the result is upstream, and with no upstream change the local file', () => {
    fc.assert(
      fc.property(anyFile, someEdits, ({ path, content }, edits) => {
        const other = edited(content, edits, 'mine')
        expect([
          merge(path, content, content, other),
          merge(path, content, other, content),
          merge(path, content, other, other),
        ]).toEqual([other, other, other])
      }),
      seeded,
    )
  })

  test('no edit is ever lost, whether the merge is clean or not', () => {
    fc.assert(
      fc.property(anyFile, someEdits, someEdits, ({ path, content }, mine, theirs) => {
        const [local, upstream] = [edited(content, mine, 'mine'), edited(content, theirs, 'theirs')]
        const result = joinSegments(mergeText({ base: content, local, upstream }, path, ''))
        expect(marksIn(result).sort()).toEqual(marksIn(local + upstream).sort())
      }),
      seeded,
    )
  })

  test('changes to different lines both survive, and in plain text changes to one line conflict', () => {
    fc.assert(
      fc.property(
        anyFile,
        fc.nat(),
        fc.integer({ min: -2, max: 40 }),
        ({ path, content }, at, gap) => {
          const lines = content.split(/(?<=\n)/)
          const distinct = [...lines.keys()].filter(
            (index) => lines.indexOf(lines[index]) === lines.lastIndexOf(lines[index]),
          )
          const [mine, theirs] = [at, at + Math.max(gap, 0)].map((each) => [
            { kind: 'change', at: distinct[each % distinct.length] },
          ])
          const local = edited(content, mine, 'mine')
          const upstream = edited(content, theirs, 'theirs')

          // In a language that the merge knows, two comments on one line can both be kept.
          if (mine[0].at === theirs[0].at)
            expect(merge('a.txt', content, local, upstream)).toBeUndefined()
          else expect(merge(path, content, local, upstream)).toBe(edited(local, theirs, 'theirs'))
        },
      ),
      seeded,
    )
  })

  test('classes added to one list both survive, unless they set the same property', () => {
    const lists = files.flatMap((file) =>
      findClassLists(file.content, file.path)
        .filter((list) => !list.bareKey && list.end > list.start)
        .map((list) => ({ ...file, list })),
    )

    fc.assert(
      fc.property(fc.constantFrom(...lists), ({ path, content, list }) => {
        const adding = (first, last) =>
          `${content.slice(0, list.start)}${first}${content.slice(list.start, list.end)}${last}${content.slice(list.end)}`
        const words = (text) => text?.split(/\s+/).join(' ')
        fc.pre(!/^\s|\s$|\n/.test(content.slice(list.start, list.end)))

        expect(
          words(merge(path, content, adding('', ' hyphens-auto'), adding('indent-3 ', ''))),
        ).toBe(words(adding('indent-3 ', ' hyphens-auto')))
        expect(
          merge(path, content, adding('', ' indent-4'), adding('indent-3 ', '')),
        ).toBeUndefined()
      }),
      seeded,
    )
  })

  test('wherever git merges cleanly, the result is the same', async () => {
    const work = folder()
    let clean = 0

    await fc.assert(
      fc.asyncProperty(anyFile, someEdits, someEdits, async ({ path, content }, mine, theirs) => {
        const versions = {
          local: edited(content, mine, 'mine'),
          base: content,
          upstream: edited(content, theirs, 'theirs'),
        }
        const git = spawnSync('git', ['merge-file', '-p', ...Object.keys(versions)], {
          cwd: work.write(versions).path,
          encoding: 'utf8',
        })
        if (git.status !== 0) return
        clean++
        expect(settled(await mergeFile(versions, path, '', noFormatter))).toBe(git.stdout)
      }),
      seeded,
    )
    expect(clean).toBeGreaterThan(100)
  })
})

test.each([
  ['px-2 flex', 'px-2 flex mine', 'px-3 flex', 'px-3 flex mine'],
  ['px-2 flex', 'flex', 'px-2 flex py-1', 'flex py-1'],
  ['px-2', 'px-3 mine', 'px-3 theirs', 'px-3 theirs mine'],
  ['px-2', 'px-2 hover:px-4', 'px-3', 'px-3 hover:px-4'],
  ['a b c', 'c b a', 'a b c d', 'c d b a'],
  ['px-2', 'px-3', 'px-4', undefined],
  ['flex', 'flex p-4', 'flex px-3', undefined],
  ['px-2 flex', 'flex', 'px-3 flex', undefined],
  ['flex', 'flex h-12', 'flex h-control', undefined],
])('classes %j, mine %j and theirs %j give %j', (base, local, upstream, merged) => {
  expect(settled([mergeClasses({ base, local, upstream }, '')])).toBe(merged)
})

test.each([
  [
    'a new attribute',
    '<p class="a b">',
    '<p class="a b mine">',
    '<p id="x" class="a b">',
    '<p id="x" class="a b mine">',
  ],
  [
    'a new wrapper',
    '<p class="a b">',
    '<p class="a b mine">',
    '<p class="c"><i class="a b" />',
    '<p class="c"><i class="a b mine" />',
  ],
  [
    'a tag that was wrapped',
    '<p class="a b">',
    '<p\n  class="a b mine"\n>',
    '<p class="a c">',
    '<p\n  class="a c mine"\n>',
  ],
  ['a list that is gone', '<p class="a b">', '<p class="a b mine">', '<p>', undefined],
  [
    'words in another string',
    '<p title="a b">',
    '<p title="a b mine">',
    '<p title="theirs a b">',
    undefined,
  ],
  [
    'other changes on both sides',
    '<p class="a">',
    '<p id="x" class="a mine">',
    '<p lang="en" class="a">',
    '<p id="x" lang="en" class="a mine">',
  ],
])('a class edit against %s', (_, ...versions) => {
  const [base, local, upstream, merged] = versions.map(
    (tag) => tag && `<template>\n${tag}\n</p>\n</template>\n`,
  )

  expect(merge('A.vue', base, local, upstream)).toBe(merged)
})

test('a conflict takes in only the lines that both sides changed', () => {
  const versions = { base: 'a\nb\nc\n', local: 'mine\nB\nC\n', upstream: 'a\nx\ny\n' }

  expect(mergeText(versions, 'a.txt', '')).toEqual([
    'mine\n',
    { base: 'b\nc\n', local: 'B\nC\n', upstream: 'x\ny\n' },
  ])
})
