import { parse } from 'dotenv'
import { expand } from 'dotenv-expand'
import { codeOf, VibeError } from '../errors.ts'
import type { Draft } from './draft.ts'

export type Variables = Record<string, string>

/**
 * A file's variables as they are written, before expansion. Node 20's own parser loses the variable
 * below a line of spaces, among others.
 */
export function variablesIn(draft: Draft, file: string): Variables {
  // `.env` is also a usual name for a Python environment's folder.
  return draft.exists(file) ? parse(draft.read(file) ?? '') : {}
}

/** The text that expands to `value` and nothing else. */
export function withoutReferences(value: string): string {
  return value.replaceAll('$', '\\$')
}

/** Fills in `$NAME`, `${NAME}` and `${NAME:-default}`, as Vite does. */
export function expandVariables(variables: Variables, environment: NodeJS.ProcessEnv): Variables {
  if (!Object.values(variables).some((value) => value.includes('$'))) return variables

  // The environment is settled first, and wins.
  const outer = Object.fromEntries(
    Object.entries(environment).map(([name, value = '']) => [name, withoutReferences(value)]),
  )
  const parsed: Variables = { ...outer, ...variables, ...outer }
  // One object in both roles lets a value refer to a later line, which Vite patches the library for.
  const work = (): unknown => expand({ parsed, processEnv: parsed })
  try {
    // The library never returns from some circles, and only a script can be given a time limit.
    process.getBuiltinModule('node:vm').runInNewContext('work()', { work }, { timeout: 3000 })
    return parsed
  } catch (error) {
    if (codeOf(error) !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error
    throw new VibeError(
      'invalid-env',
      "The variables in the project's .env files refer to each other in a circle.",
      'Break the circle, or write a dollar sign that is no reference as \\$.',
    )
  }
}

/** A variable from the environment, else from `.env.local`, else from `.env`. */
export function readVariable(draft: Draft, name: string): string | undefined {
  if (Object.hasOwn(process.env, name)) return process.env[name]

  const written = { ...variablesIn(draft, '.env'), ...variablesIn(draft, '.env.local') }
  if (!Object.hasOwn(written, name)) return undefined
  return written[name]!.includes('$') ? expandVariables(written, process.env)[name] : written[name]
}
