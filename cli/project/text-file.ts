import { isUtf8 } from 'node:buffer'

/** How a text file is saved. An edited file is saved the same way again. */
export interface TextFormat {
  encoding: 'utf8' | 'utf16le' | 'utf16be' | 'latin1'
  bom: boolean
  crlf: boolean
}

export interface TextFile {
  /** Without a byte-order mark, and with `\n` for line ends. */
  text: string
  format: TextFormat
}

export const plainFormat: TextFormat = { encoding: 'utf8', bom: false, crlf: false }

function encodingOf(bytes: Buffer): TextFormat['encoding'] {
  const [first, second] = bytes
  if (bytes.length > 0 && bytes.length % 2 === 0) {
    if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf16le'
    if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf16be'
  }
  // Latin-1 gives every byte back unchanged, whichever code page the file is really in.
  return isUtf8(bytes) ? 'utf8' : 'latin1'
}

export function decodeText(bytes: Buffer): TextFile {
  const encoding = encodingOf(bytes)
  const raw =
    encoding === 'utf16be'
      ? Buffer.from(bytes).swap16().toString('utf16le')
      : bytes.toString(encoding)
  const bom = raw.startsWith('\uFEFF')
  const text = bom ? raw.slice(1) : raw
  // A file with mixed line ends is left as it is, since converting it could not be undone.
  const crlf = text.includes('\r\n') && !/(?<!\r)\n|\r\r/.test(text)

  return { text: crlf ? toLf(text) : text, format: { encoding, bom, crlf } }
}

export function encodeText({ text, format }: TextFile): Buffer {
  const raw = (format.bom ? '\uFEFF' : '') + (format.crlf ? text.replace(/\r?\n/g, '\r\n') : text)
  if (format.encoding === 'utf16be') return Buffer.from(raw, 'utf16le').swap16()
  const outgrewLatin1 = format.encoding === 'latin1' && /[\u0100-\uffff]/.test(raw)
  return Buffer.from(raw, outgrewLatin1 ? 'utf8' : format.encoding)
}

export function toLf(text: string): string {
  return text.replaceAll('\r\n', '\n')
}
