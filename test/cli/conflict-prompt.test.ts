import prompts from 'prompts'
import { beforeEach, expect, test, vi } from 'vitest'
import { askAbout } from '../../cli/commands/conflict-prompt'
import { print } from '../../cli/terminal/output'
import { mergeText } from '../../cli/transform/merge'

vi.mock('../../cli/terminal/output', async (original) => ({
  ...(await original()),
  print: vi.fn(),
}))
beforeEach(() => void print.mockClear())

const said = () => print.mock.calls.flat().join('\n')
const [mine, theirs] = [{ choice: 'local' }, { choice: 'upstream' }]

function conflictOf(base, local, upstream) {
  return { item: 'a', path: 'a.ts', segments: mergeText({ base, local, upstream }, 'a.ts', '') }
}

const base = 'const state = computed(() => props.value / props.max)\n\nlog(state)\n\ndone()\n'
const renamed = conflictOf(
  base,
  base.replace('done()', 'done(state)'),
  base.replaceAll('state', 'progress'),
)

test('answers that leave a name undefined are questioned', async () => {
  prompts.inject([theirs, theirs, mine, 'again', mine, mine, mine])
  expect(await askAbout(renamed)).toEqual(['local', 'local', 'local'])
  expect(said()).toContain('`state` is undefined')
})

test('one answer can stand for the rest of the file', async () => {
  prompts.inject([{ ...theirs, isForRest: true }])
  expect(await askAbout(renamed)).toEqual(['upstream', 'upstream', 'upstream'])
  expect(said()).not.toContain('2 of 3')
})

test('unrelated conflicts take mixed answers', async () => {
  prompts.inject([mine, theirs])
  const [was, local, upstream] = [1, 2, 3].map((value) => `a(${value})\n\nb(${value})\n`)
  expect(await askAbout(conflictOf(was, local, upstream))).toEqual(['local', 'upstream'])
  expect(said()).not.toContain('together')
})
