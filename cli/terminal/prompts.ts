import prompts, { type Choice, type PromptObject } from 'prompts'
import { cancelled } from '../errors.ts'
import { withoutControls } from './output.ts'

async function ask<Answer>(question: Omit<PromptObject, 'name'>): Promise<Answer> {
  const { answer } = await prompts({ ...question, name: 'answer' })
  if (answer === undefined) throw cancelled()
  return answer as Answer
}

function cleaned(choices: Choice[]): Choice[] {
  return choices.map(({ title, description, value }) => ({
    title: withoutControls(title),
    description: description && withoutControls(description),
    value,
  }))
}

export function confirm(message: string, initial: boolean): Promise<boolean> {
  return ask({ type: 'confirm', message: withoutControls(message), initial })
}

export function choose<Value>(
  message: string,
  choices: (Choice & { value: Value })[],
): Promise<Value> {
  return ask({
    type: 'select',
    message,
    choices: cleaned(choices),
    hint: 'arrows move, Enter picks',
  })
}

export function pickMany(message: string, choices: Choice[]): Promise<string[]> {
  return ask({
    type: 'autocompleteMultiselect',
    message,
    choices: cleaned(choices),
    min: 1,
    instructions: '\n  Type to search. Space picks, Enter adds.\n',
  })
}
