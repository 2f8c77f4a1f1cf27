import type { AddressInfo } from 'node:net'
import { join, resolve } from 'node:path'
import { usageError, VibeError } from '../errors.ts'
import { folderReader, serveRegistry, type ReadItem } from '../registry/server.ts'
import { builtInSource } from '../registry/sources.ts'
import { paint, print, printJson } from '../terminal/output.ts'
import type { Flags, Outcome } from './shared.ts'

export async function run(folder: string | undefined, flags: Flags & { port: string }): Outcome {
  if (!/^\d+$/.test(flags.port) || Number(flags.port) > 65535) {
    throw usageError(
      `"${flags.port}" is not a port.`,
      'Give --port a number up to 65535, or 0 for any free one.',
    )
  }
  const read = folder ? await readerFor(resolve(flags.cwd, folder)) : builtInSource.read
  const server = await serveRegistry(read, Number(flags.port))
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/r`

  if (flags.json) return printJson({ url })
  print(
    `Serving ${folder ?? 'the built-in registry'} at ${paint.cyan(`${url}/registry.json`)}`,
    paint.dim(`Add from it with --registry ${url}. Ctrl-C stops.`),
  )
}

async function readerFor(folder: string): Promise<ReadItem> {
  for (const candidate of ['r', 'public/r', '.']) {
    const read = folderReader(join(folder, candidate))
    if (await read('registry')) return read
  }
  throw new VibeError(
    'no-registry',
    `${folder} holds no built registry.`,
    'Run `vibe build`, then serve its output folder.',
  )
}
