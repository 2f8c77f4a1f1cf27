/** A failure that the user can act on. Every one says how. */
export class VibeError extends Error {
  /** A stable name for programs that read `--json`. */
  readonly code: string
  readonly hint: string

  constructor(code: string, message: string, hint: string) {
    super(message)
    this.code = code
    this.hint = hint
  }
}

/** Something that is wrong, and the way out. */
export interface Fault {
  problem: string
  fix: string
}

export function usageError(message: string, hint: string): VibeError {
  return new VibeError('usage', message, hint)
}

export function cancelled(): VibeError {
  return new VibeError('cancelled', 'Cancelled.', 'Nothing was changed.')
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

/** The `code` of a system error or a VibeError. */
export function codeOf(error: unknown): string | undefined {
  return (error as { code?: string } | undefined)?.code
}
