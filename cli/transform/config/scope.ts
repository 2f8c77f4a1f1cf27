import { either, type Value } from './values.ts'

/** What the files of one config share while it is worked out. */
export interface Run {
  /** The folder that the tool would be started in. */
  cwd: string
  load: (specifier: string, from: string) => Value
  /** Steps left, so that no config can keep the CLI busy. */
  fuel: number
  depth: number
  /** How many of the enclosing branches may not be taken. */
  doubt: number
}

export class Scope {
  readonly run: Run
  readonly file: string
  readonly #parent: Scope | undefined
  // Functions, so that an imported file is read only if something from it is used.
  readonly #variables = new Map<string, () => Value>()

  constructor(run: Run, file: string, parent?: Scope) {
    this.run = run
    this.file = file
    this.#parent = parent
  }

  child(): Scope {
    return new Scope(this.run, this.file, this)
  }

  declare(name: string, read: () => Value): void {
    this.#variables.set(name, read)
  }

  read(name: string): Value {
    const variable = this.#variables.get(name)
    if (variable) return variable()
    return this.#parent ? this.#parent.read(name) : { kind: 'unknown', from: 'global', name }
  }

  assign(name: string, value: Value): void {
    if (this.#parent && !this.#variables.has(name)) return this.#parent.assign(name, value)
    const next = this.replacing(this.read(name), value)
    this.declare(name, () => next)
  }

  /** What a place holds after a write, which in a doubtful branch may not have happened. */
  replacing(before: Value, after: Value): Value {
    return this.run.doubt > 0 ? either(before, after) : after
  }

  /** Works out code that may not be reached. */
  perhaps<Result>(work: () => Result): Result {
    this.run.doubt++
    const result = work()
    this.run.doubt--
    return result
  }
}
