import type { Base, Confidence, NoBase } from './base.ts'

/** What was found out about one file. */
export interface FileReport {
  path: string
  /**
   * Where its base came from. `recorded` had one already, `none` gets none, `own` is not known to
   * be upstream's, `deleted` was removed by the user, and `new` is yet to arrive.
   */
  base: Base['from'] | 'recorded' | 'none' | 'own' | 'deleted' | 'new'
  confidence?: Confidence
  /** Why there is no base. */
  reason?: NoBase | 'types' | 'only-index'
  commit?: string
  date?: string
  style?: string
  edited?: boolean
  /** Whether upstream has changed it since the base. */
  outdated?: boolean
  /** Set when upstream no longer has a file of that name. */
  dropped?: boolean
  /** Upstream's name for it, where that is another. */
  upstreamName?: string
}

export interface ItemReport {
  name: string
  /** `skipped` has no file with a base, and `unknown` is not in the registry. Neither is recorded. */
  status: 'current' | 'outdated' | 'tracked' | 'skipped' | 'unknown'
  files: FileReport[]
}

export interface Adoption {
  registry: string
  withHistory: boolean
  items: ItemReport[]
}
