import { readConfig, type Registries } from '../project/config.ts'
import type { Draft } from '../project/draft.ts'
import { readableRecords } from '../project/records.ts'
import { readShadcnSettings, shadcnNamespace, urlStyle } from '../project/shadcn.ts'
import { readVariable } from '../project/variables.ts'
import { RegistryClient } from '../registry/client.ts'
import type { SourceContext } from '../registry/endpoints.ts'

export interface ClientOptions {
  cwd: string
  /** What stands in for the built-in registry. */
  registry?: string
}

/**
 * A client with the project's registries. With `notices`, cached answers stand in for a registry
 * that is out of reach, and each use is noted there with the client's other warnings.
 */
export function clientFor(
  draft: Draft,
  { cwd, registry }: ClientOptions,
  notices?: string[],
): RegistryClient {
  const context = contextOf(draft, notices)
  const onStale =
    notices &&
    ((label: string) => context.warn(`${label} is out of reach, so the cached copy was used.`))
  return new RegistryClient({ ...context, onStale }, cwd, registry)
}

/** A client that warns, and never takes a cached answer for today's. */
export function freshClientFor(
  draft: Draft,
  { cwd, registry }: ClientOptions,
  warnings: string[],
): RegistryClient {
  return new RegistryClient(contextOf(draft, warnings), cwd, registry)
}

function contextOf(draft: Draft, warnings: string[] = []): SourceContext {
  let borrowed: Registries | undefined
  let style: string | undefined
  return {
    root: draft.root,
    registries: (readConfig(draft) ?? readShadcnSettings(draft)).registries,
    borrowedRegistries: () => (borrowed ??= borrowedRegistries(draft)),
    style: () => (style ??= urlStyle(draft)),
    variable: (name) => readVariable(draft, name),
    recordOf: (id) => readableRecords(draft, [id])[0],
    warn: (text) => void (warnings.includes(text) || warnings.push(text)),
  }
}

/** Without the two that Vibe knows unasked: items that are installed from those must stay so. */
function borrowedRegistries(draft: Draft): Registries {
  const entries = Object.entries(readShadcnSettings(draft).registries)
  return Object.fromEntries(
    entries.filter(([namespace]) => namespace !== '@vibe' && namespace !== shadcnNamespace),
  )
}
