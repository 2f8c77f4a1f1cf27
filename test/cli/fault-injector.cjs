// Preloaded into the CLI. At the FAULT_STEP-th change to the disk it does what FAULT says:
// fails as a full disk does, or sends the process a signal. With no step, it counts the changes.
// A full disk is either the project's or, with FAULT_IN=history, the history's.
const fs = process.getBuiltinModule('fs')
const { FAULT, FAULT_STEP, FAULT_IN, VIBE_STATE_DIR } = process.env
const { writeFileSync } = fs
let step = 0
let depth = 0

const writes = [
  'writeFileSync',
  'copyFileSync',
  'renameSync',
  'mkdirSync',
  'unlinkSync',
  'chmodSync',
]
for (const name of FAULT === 'SIGKILL' ? [...writes, 'rmSync', 'rmdirSync'] : writes) {
  const real = fs[name]
  fs[name] = (...args) => {
    const isCleanUp = name === 'unlinkSync' && String(args[0]).includes('.vibe-run')
    const isHistory = String(args[0]).startsWith(VIBE_STATE_DIR)
    const isSpared = FAULT === 'ENOSPC' && isHistory !== (FAULT_IN === 'history')
    if (depth === 0 && !isCleanUp && !isSpared && ++step === Number(FAULT_STEP)) {
      if (name === 'writeFileSync') writeFileSync(args[0], args[1].slice(0, args[1].length / 2))
      if (FAULT === 'ENOSPC')
        throw Object.assign(new Error('ENOSPC: no space left on device'), { code: FAULT })
      process.kill(process.pid, FAULT)
    }
    depth++
    try {
      return real(...args)
    } finally {
      depth--
    }
  }
}

if (!FAULT_STEP) process.on('exit', () => console.log(`steps: ${step}`))
