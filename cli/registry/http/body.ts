import type { IncomingMessage } from 'node:http'
import { brotliDecompressSync, inflateRawSync, unzipSync, type ZlibOptions } from 'node:zlib'
import { codeOf, VibeError } from '../../errors.ts'
import { decodeText } from '../../project/text-file.ts'
import { limits } from '../schema.ts'

type Decoder = (bytes: Buffer, options: ZlibOptions) => Buffer

const decoders = new Map<string, Decoder>([
  ['gzip', unzipSync],
  ['x-gzip', unzipSync],
  ['br', brotliDecompressSync],
  // Some servers leave out the zlib header, whose first byte ends in 8.
  [
    'deflate',
    (bytes, options) => (bytes[0]! % 16 === 8 ? unzipSync : inflateRawSync)(bytes, options),
  ],
])

export const acceptedEncodings = 'gzip, deflate, br'

export function tooLarge(label: string): VibeError {
  return new VibeError(
    'limit',
    `${label} is larger than the limit of 10 MB per response.`,
    'Ask its author to split it.',
  )
}

function receive(response: IncomingMessage, label: string, maxBytes: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = []
    let size = 0
    response
      .on('data', (chunk: Buffer) => {
        chunks.push(chunk)
        size += chunk.length
        if (size > maxBytes) response.destroy(tooLarge(label))
      })
      .on('end', () => resolve(Buffer.concat(chunks)))
      .on('error', reject)
    if (Number(response.headers['content-length']) > maxBytes) response.destroy(tooLarge(label))
  })
}

function decode(bytes: Buffer, encoding: string, label: string, maxBytes: number): Buffer {
  try {
    // Hosts put `identity`, `none` or even `utf-8` here, and mean that nothing was done.
    return decoders.get(encoding)?.(bytes, { maxOutputLength: maxBytes }) ?? bytes
  } catch (error) {
    if (codeOf(error) === 'ERR_BUFFER_TOO_LARGE') throw tooLarge(label)
    // The data ends early, so the fault is the connection's.
    if (codeOf(error) === 'Z_BUF_ERROR') throw error
    throw new VibeError(
      'registry-error',
      `${label} is marked as compressed with ${encoding}, and cannot be unpacked.`,
      "Tell the registry's owner to check its Content-Encoding header.",
    )
  }
}

/** A response's text. The limit holds both before and after unpacking. */
export async function readBody(
  response: IncomingMessage,
  label: string,
  maxBytes = limits.responseBytes,
): Promise<string> {
  const encodings = response.headers['content-encoding']?.toLowerCase().match(/[^\s,]+/g) ?? []
  let bytes = await receive(response, label, maxBytes)
  for (const encoding of encodings.reverse()) bytes = decode(bytes, encoding, label, maxBytes)
  return decodeText(bytes).text
}

/** The body of a refusal or a redirect, if it is short and prompt. Its status is answer enough. */
export async function readRemark(response: IncomingMessage): Promise<string> {
  const patience = setTimeout(() => response.destroy(new Error('too slow')), 1000)
  try {
    return await readBody(response, 'The response', 64 * 1024)
  } catch {
    return ''
  } finally {
    clearTimeout(patience)
  }
}
