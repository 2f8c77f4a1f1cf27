import { extname } from 'node:path'
import { messageOf, VibeError } from '../../errors.ts'
import { readCss, type CssFacts } from '../../transform/css-facts.ts'
import type { Draft } from '../draft.ts'

export function syntaxFault(error: unknown): string {
  return messageOf(error).replace(/^<css input>:(\d+):\d+: (.*)/, '$2 on line $1')
}

/** Reads a stylesheet that Vibe is about to edit, and refuses one that does not parse. */
export function readStylesheet(draft: Draft, file: string): CssFacts {
  try {
    return readCss(draft.read(file) ?? '', extname(file).slice(1))
  } catch (error) {
    throw new VibeError(
      'invalid-css',
      `${draft.relative(file)} is not valid CSS: ${syntaxFault(error)}.`,
      'Mend it, or name another stylesheet with --css.',
    )
  }
}
