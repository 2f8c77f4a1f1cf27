// Runs the CLI whose path follows. The launcher keeps V8's compiled code for the main bundle alone,
// and the tests start the CLI thousands of times, so this does the same for the lazy chunks.
// It is not preloaded, since `--require` fails where the app's package.json is broken.
const { existsSync, readFileSync, renameSync, writeFileSync } = process.getBuiltinModule('fs')
const Module = process.getBuiltinModule('module')
const { dirname, join } = process.getBuiltinModule('path')
const { Script } = process.getBuiltinModule('vm')
const { crc32 } = process.getBuiltinModule('zlib')

process.argv.splice(1, 1)
const chunks = dirname(process.argv[1])
const verb = /^[a-z]*/.exec(process.argv[2] ?? '')[0]
const unsaved = new Map()
const loadAsUsual = Module._extensions['.js']

Module._extensions['.js'] = (module, filename) => {
  if (dirname(filename) !== chunks || module.id === '.') return loadAsUsual(module, filename)

  const source = readFileSync(filename)
  const file = join(process.env.TEST_STATE_DIR, `${verb}-${source.length}-${crc32(source)}.v8`)
  const cachedData = existsSync(file) ? readFileSync(file) : undefined
  const script = new Script(Module.wrap(source.toString()), { filename, cachedData })

  if (!cachedData || script.cachedDataRejected) unsaved.set(file, script)

  const require = Module.createRequire(filename)
  script.runInThisContext().call(module.exports, module.exports, require, module, filename, chunks)
}

// At the end, when the functions that the verb needs have been compiled too.
process.on('exit', () => {
  for (const [file, script] of unsaved) {
    // Moved into place, since several runs may save at once.
    writeFileSync(`${file}.${process.pid}`, script.createCachedData())
    renameSync(`${file}.${process.pid}`, file)
  }
})

Module.runMain(process.argv[1])
