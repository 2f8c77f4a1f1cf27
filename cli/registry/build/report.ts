import { VibeError } from '../../errors.ts'
import type { Draft } from '../../project/draft.ts'

/** Reports something, with the file that it is in. */
export type Complain = (file: string, text: string) => void

export interface Reporter {
  /** Fails the build, once everything has been looked at. */
  fault: Complain
  warn: Complain
}

/** Gathers all that is wrong with a registry, so that one run names every item at fault. */
export class Report {
  readonly #draft: Draft
  readonly #faults = new Set<string>()
  readonly #warnings = new Set<string>()

  constructor(draft: Draft) {
    this.#draft = draft
  }

  get warnings(): string[] {
    return [...this.#warnings]
  }

  /** Without an item's name, it reports on the registry as a whole. */
  about(item?: string): Reporter {
    const into =
      (lines: Set<string>): Complain =>
      (file, text) =>
        void lines.add(`${item ? `${item}: ` : ''}${this.#draft.relative(file)}: ${text}`)
    return { fault: into(this.#faults), warn: into(this.#warnings) }
  }

  throwFaults(headline: string, hint: string): void {
    if (this.#faults.size === 0) return
    const list = [...this.#faults].map((fault) => `\n  ${fault}`).join('')
    throw new VibeError('build', `${headline}:${list}`, hint)
  }
}
