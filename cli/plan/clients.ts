import { readConfig } from '../project/config.ts'
import type { Draft } from '../project/draft.ts'
import { readShadcnSettings } from '../project/shadcn.ts'
import { readVariable } from '../project/variables.ts'
import { RegistryClient } from '../registry/client.ts'

export interface ClientOptions {
  cwd: string
  /** What stands in for the built-in registry. */
  registry?: string
}

/**
 * A client with the project's registries. With `notices`, cached answers stand in for a registry
 * that is out of reach, and each use is noted there.
 */
export function clientFor(
  draft: Draft,
  { cwd, registry }: ClientOptions,
  notices?: string[],
): RegistryClient {
  const { registries } = readConfig(draft) ?? readShadcnSettings(draft)
  const onStale =
    notices &&
    ((label: string) => void notices.push(`${label} is out of reach, so the cached copy was used.`))
  return new RegistryClient(
    { root: draft.root, registries, variable: (name) => readVariable(draft, name), onStale },
    cwd,
    registry,
  )
}
