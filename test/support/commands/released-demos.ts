import { releasedDemos } from '../../release/demos.ts'
import { Folder } from '../folders.ts'
import { repo } from '../shell.ts'

/** Writes the released demos where Vite serves them, and gives their paths from the root. */
export function writeReleasedDemos(_context, flavour) {
  // Below a `test` folder, files are rewritten for the flavour's primitives.
  const folder = `/.tmp/test/released-demos/${flavour}`
  const demos = releasedDemos()
  new Folder(repo + folder).write(demos)
  return Object.keys(demos).map((path) => `${folder}/${path}`)
}
