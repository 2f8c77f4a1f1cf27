import { isUtf8 } from 'node:buffer'
import { realpathSync } from 'node:fs'
import { VibeError } from '../../errors.ts'
import type { Draft } from '../../project/draft.ts'
import { isInside } from '../../project/paths.ts'
import { toLf } from '../../project/text-file.ts'
import { isSourceFile } from '../../transform/scripts.ts'
import type { Complain } from './report.ts'

/** A registry's source, of which nothing is read unless it can be served whole. */
export class SourceTree {
  readonly draft: Draft
  readonly #onRead: (file: string) => void

  constructor(draft: Draft, onRead: (file: string) => void = () => {}) {
    this.draft = draft
    this.#onRead = onRead
  }

  exists(file: string): boolean {
    this.#onRead(this.draft.absolute(file))
    return this.draft.exists(file)
  }

  /** Whether a path, or a link at it, leads out of the registry's folder. */
  isOutside(file: string): boolean {
    const { draft } = this
    const path = draft.absolute(file)
    return !isInside(draft.root, draft.exists(path) ? realpathSync(path) : path)
  }

  /** A file's text. It gives nothing for a file that is not there, or that it has complained of. */
  read(file: string, complain: Complain): string | undefined {
    if (!this.exists(file)) return undefined
    try {
      const text = this.draft.read(file) ?? ''
      const fault = this.#encodingFault(file, text)
      if (!fault) return toLf(text)
      complain(file, fault)
    } catch (error) {
      if (!(error instanceof VibeError)) throw error
      complain(file, 'cannot be read; check its permissions')
    }
    return undefined
  }

  #encodingFault(file: string, text: string): string | undefined {
    const { encoding, bom } = this.draft.formatOf(file)
    if (encoding === 'utf8') return text.includes('\0') && !isSourceFile(file) ? notText : undefined
    if (hasControls(text)) return notText

    if (encoding === 'latin1') {
      // The bytes do not say which code page they are in, and a wrong guess would garble them.
      const line = text.split('\n').findIndex((each) => !isUtf8(Buffer.from(each, 'latin1'))) + 1
      return `is not UTF-8, from line ${line} on; save it as UTF-8`
    }
    // With no byte-order mark, only a zero in the first two bytes has suggested UTF-16.
    const isMostlyAscii = text.replace(/\P{ASCII}/gu, '').length * 2 > text.length
    return /\p{Surrogate}/u.test(text) || !(bom || isMostlyAscii) ? notText : undefined
  }
}

const notText =
  'is not UTF-8 or UTF-16 text, and an item can hold only text; ' +
  'host the file and link to it, or put it in a module as a data: URL'

/** Those from 0x80 up do not count, since code pages have letters there. */
function hasControls(text: string): boolean {
  return /(?=\p{ASCII})(?!\s)\p{Cc}/u.test(text)
}
