import { spawn } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import type { StyleTool } from './find.ts'
import type { Runner, Source } from './runner.ts'

/** Keeps a command line within what Windows allows. */
const filesPerRun = 200
const understood = /\.(vue|[cm]?[jt]sx?|jsonc?|css)$/

const isComponent = ({ path }: Source): boolean => path.endsWith('.vue')

/** Runs Biome or oxfmt, which are programs and not libraries. */
export class CommandRunner implements Runner {
  readonly #tool: StyleTool
  readonly #program: string
  readonly #seconds: number
  readonly #signal?: AbortSignal
  #fatal?: Error

  constructor(tool: StyleTool, folder: string, seconds: number, signal?: AbortSignal) {
    this.#tool = tool
    this.#program = join(folder, 'bin', tool.name.toLowerCase())
    this.#seconds = seconds
    this.#signal = signal
  }

  async run(sources: Source[]): Promise<(string | Error)[]> {
    const results = new Map<Source, string | Error>()
    const known = sources.filter(({ path }) => understood.test(path))
    // Standard input takes one file a run, which is too slow for hundreds.
    for (const components of [true, false]) {
      const onDisk = known.filter((each) => each.isOnDisk && isComponent(each) === components)
      while (onDisk.length > 0) {
        const batch = onDisk.splice(0, filesPerRun)
        const texts = await this.#inPlace(batch)
        batch.forEach((source, index) => results.set(source, texts[index]!))
      }
    }
    for (const source of known.filter(({ isOnDisk }) => !isOnDisk))
      results.set(source, await this.#piped(source))
    return sources.map((source) => results.get(source) ?? source.text)
  }

  stop(): void {}

  async #inPlace(sources: Source[]): Promise<(string | Error)[]> {
    const found = sources.map(({ path }) => readFileSync(path))
    const put = (path: string, bytes: Buffer): void => {
      if (!readFileSync(path).equals(bytes)) writeFileSync(path, bytes)
    }
    try {
      sources.forEach(({ path, text }) => put(path, Buffer.from(text)))
      const paths = sources.map(({ path }) => relative(this.#tool.cwd, path))
      const result = await this.#start(this.#arguments(sources, paths))
      return sources.map(({ path }) =>
        result instanceof Error ? result : readFileSync(path, 'utf8'),
      )
    } finally {
      sources.forEach(({ path }, index) => put(path, found[index]!))
    }
  }

  async #piped(source: Source): Promise<string | Error> {
    const flag = this.#tool.name === 'Biome' ? '--stdin-file-path' : '--stdin-filepath'
    const target = `${flag}=${relative(this.#tool.cwd, source.path)}`
    return (await this.#start(this.#arguments([source], [target]), source.text)) || source.text
  }

  #arguments(sources: Source[], targets: string[]): string[] {
    const { name, config, flags } = this.#tool
    const [always, configFlag] =
      name === 'Biome'
        ? [['check', '--write', '--colors=off', '--no-errors-on-unmatched'], '--config-path']
        : [['--no-error-on-unmatched-pattern'], '--config']
    return [
      ...always,
      ...(flags.config ? [`${configFlag}=${config}`] : []),
      // Biome does not read templates, so its fixes would make a type of a component used there.
      ...(name === 'Biome' && sources.some(isComponent) ? ['--linter-enabled=false'] : []),
      ...targets,
    ]
  }

  /** Gives what the program printed. It has stopped writing by then, even if it was cancelled. */
  async #start(args: string[], input = ''): Promise<string | Error> {
    if (this.#fatal || this.#signal?.aborted) return this.#fatal ?? new Error('it was cancelled')
    // The script starts the real program, so the two get a process group to be ended by.
    const detached = process.platform !== 'win32'
    const child = spawn(process.execPath, [this.#program, ...args], {
      cwd: this.#tool.cwd,
      detached,
    })
    const end = (reason: string): void => {
      this.#fatal = new Error(reason)
      try {
        if (child.pid) process.kill(detached ? -child.pid : child.pid, 'SIGKILL')
      } catch {
        // It has just ended by itself.
      }
    }
    const cancel = (): void => end('it was cancelled')
    const timer = setTimeout(end, this.#seconds * 1000, `it gave no answer in ${this.#seconds} s`)
    this.#signal?.addEventListener('abort', cancel)
    process.once('exit', cancel)

    let [stdout, stderr] = ['', '']
    child.stdout.setEncoding('utf8').on('data', (text: string) => (stdout += text))
    child.stderr.setEncoding('utf8').on('data', (text: string) => (stderr += text))
    child.stdin.on('error', () => {}).end(input)
    const code = await new Promise((resolve) => child.on('close', resolve).on('error', resolve))
    clearTimeout(timer)
    this.#signal?.removeEventListener('abort', cancel)
    process.off('exit', cancel)

    if (this.#fatal) return this.#fatal
    // Biome also exits with 1 when it has done its work and some rule has no fix.
    const hasChecked = this.#tool.name === 'Biome' && (stdout || /^Checked \d+ file/m.test(stderr))
    if (code === 0 || hasChecked) return stdout
    const reason = /^\s*[×✖x] (.+)/m.exec(stderr)?.[1] ?? stderr.trim()
    return new Error(reason || `it exited with code ${code}`)
  }
}
