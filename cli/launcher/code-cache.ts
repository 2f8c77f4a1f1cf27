import {
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  type Stats,
} from 'node:fs'
import { dirname, join } from 'node:path'
import { crc32 } from 'node:zlib'
import { codeFolder } from '../project/user-folders.ts'

export interface CodeCache {
  code?: Buffer
  /** Whether this run should save its code. */
  isDue: boolean
  save: (code: Buffer) => void
}

const dayMs = 86_400_000
const daysKept = 30
const checksumBytes = 4

const daysOld = ({ mtimeMs }: Stats): number => (Date.now() - mtimeMs) / dayMs

/** The file is run as code, so one that another user or a git checkout put there will not do. */
function isPrivate({ uid, mode }: Stats): boolean {
  return !process.getuid || (uid === process.getuid() && (mode & 0o077) === 0)
}

function read(file: string): Omit<CodeCache, 'save'> {
  const stats = statSync(file, { throwIfNoEntry: false })
  if (!stats || !isPrivate(stats) || stats.size <= checksumBytes) return { isDue: true }

  const bytes = readFileSync(file)
  // The checksum comes last, since V8 copies code that does not start on a word's boundary.
  const code = bytes.subarray(0, -checksumBytes)
  // V8 takes damaged code on trust, and crashes.
  if (bytes.readUInt32LE(code.length) !== crc32(code)) return { isDue: true }
  // Saved afresh now and then, it takes in what the first run did not need, and shows it is in use.
  return { code, isDue: daysOld(stats) > 1 }
}

function save(file: string, code: Buffer): void {
  const [folder, draft] = [dirname(file), `${file}.${process.pid}`]
  const checksum = Buffer.alloc(checksumBytes)
  checksum.writeUInt32LE(crc32(code))
  try {
    writeFileSync(draft, Buffer.concat([code, checksum]), { mode: 0o600, flag: 'wx' })
    renameSync(draft, file)

    for (const name of readdirSync(folder).filter((each) => /\.v8(\.\d+)?$/.test(each)))
      if (daysOld(statSync(join(folder, name))) > daysKept) rmSync(join(folder, name))
  } catch {
    // A cache that cannot be written costs only time.
  }
}

/** The compiled code of one verb. V8 knows a source only by its length, so the name tells them apart. */
export function codeCacheFor(verb: string, source: Buffer): CodeCache {
  try {
    const name = [verb, crc32(source).toString(16), process.version, process.arch].join('-')
    const folder = codeFolder()
    // Anyone can make a folder of this name first, and then change what is in it.
    if (!lstatSync(folder, { throwIfNoEntry: false })) mkdirSync(folder, { mode: 0o700 })
    if (!isPrivate(lstatSync(folder))) throw new Error(`${folder} is not private`)
    const file = join(folder, `${name}.v8`)
    return { ...read(file), save: (code) => save(file, code) }
  } catch {
    return { isDue: false, save: () => {} }
  }
}
