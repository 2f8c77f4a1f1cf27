import { fork, type ChildProcess } from 'node:child_process'
import { shippedPath } from '../../package-info.ts'
import type { StyleTool } from './find.ts'
import type { Runner, Source } from './runner.ts'
import type { Reply, Request } from './worker.ts'

/** Planning asks for a file at a time, and does not say when it is done. */
const idleMs = 15_000

/** Runs ESLint or Prettier in a process that loads the app's config once. */
export class WorkerRunner implements Runner {
  readonly #tool: StyleTool
  readonly #seconds: number
  readonly #signal?: AbortSignal
  #child?: ChildProcess
  #idle?: NodeJS.Timeout
  #queue: Promise<unknown> = Promise.resolve()
  /** Once the process has died or hung, it is not started again. */
  #fatal?: Error

  constructor(tool: StyleTool, seconds: number, signal?: AbortSignal) {
    this.#tool = tool
    this.#seconds = seconds
    this.#signal = signal
  }

  run(sources: Source[]): Promise<(string | Error)[]> {
    const work = this.#queue.then(async () => {
      clearTimeout(this.#idle)
      const results: (string | Error)[] = []
      for (const source of sources) {
        results.push(this.#fatal ?? this.#signal?.reason ?? (await this.#ask(source)))
      }
      this.#idle = setTimeout(this.stop, idleMs).unref()
      return results
    })
    this.#queue = work
    return work
  }

  readonly stop = (): void => {
    process.off('exit', this.stop)
    this.#child?.kill('SIGKILL')
    this.#child = undefined
  }

  #start(): ChildProcess {
    const child = fork(shippedPath('cli', 'tool-worker.cjs'), {
      cwd: this.#tool.cwd,
      execArgv: [],
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
      // Presets hold fixes back inside an editor, and ask questions, unless they are in CI. There,
      // typescript-eslint would assume that no file is parsed twice, but fixing takes several passes.
      env: { ...process.env, CI: 'true', TSESTREE_SINGLE_RUN: 'false' },
    })
    child.on('error', () => {}).unref()
    child.channel?.unref()
    process.once('exit', this.stop)
    return child
  }

  #ask({ path, text }: Source): Promise<string | Error> {
    const child = (this.#child ??= this.#start())
    return new Promise((resolve) => {
      const settle = (result: string | Error): void => {
        clearTimeout(timer)
        child.off('message', onMessage).off('exit', onExit).off('error', giveUp)
        this.#signal?.removeEventListener('abort', onAbort)
        resolve(result)
      }
      const giveUp = (error: Error): void => {
        this.#fatal = error
        this.stop()
        settle(error)
      }
      const onMessage = (message: { vibe?: Reply } | null): void => {
        const reply = message?.vibe
        if (reply) settle('text' in reply ? reply.text : new Error(reply.error))
      }
      const onExit = (code: number | null, signal: string | null): void =>
        giveUp(new Error(`it exited with ${signal ?? `code ${code}`}`))
      const onAbort = (): void => giveUp(new Error('it was cancelled'))
      const timer = setTimeout(
        () => giveUp(new Error(`it gave no answer in ${this.#seconds} s`)),
        this.#seconds * 1000,
      )

      child.on('message', onMessage).on('exit', onExit).on('error', giveUp)
      this.#signal?.addEventListener('abort', onAbort)
      child.send({ tool: this.#tool, path, text } satisfies Request)
    })
  }
}
