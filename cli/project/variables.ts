import { parseEnv } from 'node:util'
import type { Draft } from './draft.ts'

export function variablesIn(draft: Draft, file: string): Record<string, string | undefined> {
  return parseEnv(draft.read(file) ?? '') as Record<string, string>
}

/** A variable from the environment, else from `.env.local`, else from `.env`. */
export function readVariable(draft: Draft, name: string): string | undefined {
  return (
    process.env[name] ?? variablesIn(draft, '.env.local')[name] ?? variablesIn(draft, '.env')[name]
  )
}
