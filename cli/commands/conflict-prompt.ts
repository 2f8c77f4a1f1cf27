import type { FileConflict } from '../plan/plan.ts'
import { describeConflict } from '../terminal/diff.ts'
import { paint, print } from '../terminal/output.ts'
import { choose } from '../terminal/prompts.ts'
import type { Fault } from '../transform/merge/check.ts'
import { conflictsIn, type Choice } from '../transform/merge/segments.ts'

interface Answer {
  choice: Choice
  /** Whether it stands for the file's remaining conflicts too. */
  isForRest?: boolean
}

const answers: { title: string; value: Answer }[] = [
  { title: 'Keep mine', value: { choice: 'local' } },
  { title: 'Take upstream', value: { choice: 'upstream' } },
  { title: 'Leave markers', value: { choice: 'markers' } },
]

async function askEach({ path, segments }: FileConflict): Promise<Choice[]> {
  const clashes = conflictsIn(segments)
  const forRest = answers.map(({ title, value }) => ({
    title: `${title} here and in the rest of this file`,
    value: { ...value, isForRest: true },
  }))
  const choices: Choice[] = []
  for (const [at, clash] of clashes.entries()) {
    print(
      '',
      `${paint.red('Conflict')} ${at + 1} of ${clashes.length} in ${path}`,
      ...describeConflict(clash),
    )
    const offered = at + 1 < clashes.length ? [...answers, ...forRest] : answers
    const { choice, isForRest } = await choose('Which stays?', offered)
    if (isForRest) return clashes.map((_, each) => choices[each] ?? choice)
    choices.push(choice)
  }
  return choices
}

function describeFault({ kind, name }: Fault): string {
  return {
    syntax: 'the file does not parse',
    doubled: `\`${name}\` is there twice`,
    undefined: `\`${name}\` is undefined`,
    early: `\`${name}\` is used before it is declared`,
  }[kind]
}

/** Asks about each conflict in a file. Some go together, so a mix of answers is checked. */
export async function askAbout(conflict: FileConflict): Promise<Choice[]> {
  const choices = await askEach(conflict)
  if (choices.includes('markers') || new Set(choices).size < 2) return choices
  const { FileMerger } = await import('../transform/merge/index.ts')
  const faults = new FileMerger(conflict.path, '').faultsOfChoices(conflict.segments, choices)
  if (faults.length === 0) return choices

  const problems = [...new Set(faults.map(describeFault))].join(', and ')
  print('', `${paint.red('These conflicts go together.')} With those answers, ${problems}.`)
  const settled = await choose<Choice[] | 'again'>('What now?', [
    { title: 'Answer again', value: 'again' },
    { title: 'Leave markers', value: choices.map(() => 'markers') },
    { title: 'Keep these answers; I will mend the file', value: choices },
  ])
  return settled === 'again' ? askAbout(conflict) : settled
}
