// The package's bin. It runs main.cjs as `require` would, but with the code that V8 compiled on an
// earlier run: compiling is otherwise a third of what `vibe add` adds to Node's own start-up.
// Node 20 has no compile cache, and that of later versions holds no function that is compiled lazily.
import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { Script } from 'node:vm'
import { codeCacheFor } from './code-cache.ts'

const filename = join(import.meta.dirname, 'main.cjs')
// This file is bundled as CommonJS. `createRequire` would load Node's ES module loader as well.
const load = require

function runCached(verb: string): void {
  const source = readFileSync(filename)
  const cache = codeCacheFor(verb, source)
  const wrapped = `(function(exports,require,module,__filename,__dirname){${source}\n})`
  const script = new Script(wrapped, { filename, cachedData: cache.code })

  const isHelp = process.argv.some((word) => word === '--help' || word === '-h')
  if ((cache.isDue || script.cachedDataRejected) && !isHelp) {
    // By then, all that the command needs has been compiled.
    process.on('exit', (code) => code === 0 && cache.save(script.createCachedData()))
  }

  // The lazy chunks require this one for the code that they share.
  const main = { ...module, id: filename, filename, exports: {}, loaded: true }
  load.cache[filename] = main
  script.runInThisContext()(main.exports, load, main, filename, dirname(filename))
}

const [, , verb = ''] = process.argv
const isNode = !process.versions.bun && !process.versions.deno
if (isNode && /^[a-z]+$/.test(verb)) runCached(verb)
else load(filename)
