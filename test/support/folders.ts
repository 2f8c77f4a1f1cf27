import {
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
  existsSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'

/** A folder with short ways to read and write in it. Objects are written as JSON. */
export class Folder {
  constructor(path) {
    this.path = path
    mkdirSync(path, { recursive: true })
  }

  static temporary() {
    return new Folder(realpathSync(mkdtempSync(join(tmpdir(), 'vibe-test-'))))
  }

  at(path) {
    return join(this.path, path)
  }

  sub(path) {
    return new Folder(this.at(path))
  }

  write(files) {
    for (const [path, content] of Object.entries(files)) {
      if (content === undefined) continue
      const isText = typeof content === 'string' || Buffer.isBuffer(content)
      mkdirSync(dirname(this.at(path)), { recursive: true })
      writeFileSync(this.at(path), isText ? content : `${JSON.stringify(content, null, 2)}\n`)
    }
    return this
  }

  read(path) {
    return readFileSync(this.at(path), 'utf8')
  }

  json(path) {
    return JSON.parse(this.read(path))
  }

  has(path) {
    return existsSync(this.at(path))
  }

  /** Replaces text that must be there. */
  replace(path, from, to) {
    const text = this.read(path)
    const replaced = text.replace(from, to)
    if (replaced === text) throw new Error(`${path} has no ${from}`)
    return this.write({ [path]: replaced })
  }

  patch(path, fields) {
    return this.write({ [path]: { ...this.json(path), ...fields } })
  }

  remove(path = '.') {
    rmSync(this.at(path), { recursive: true, force: true })
  }

  /** Every byte below the folder, and every empty folder too. Links are not followed. */
  snapshot(below = '.') {
    const entries = readdirSync(this.at(below))
      .sort()
      .flatMap((name) => {
        const path = join(below, name)
        const stats = lstatSync(this.at(path))
        if (stats.isDirectory()) return [[`${path}/`, ''], ...Object.entries(this.snapshot(path))]
        return [[path, stats.isFile() ? readFileSync(this.at(path), 'latin1') : 'a link']]
      })
    return Object.fromEntries(entries)
  }
}
