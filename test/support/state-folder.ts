import { Folder } from './folders'

/** Vitest ends its workers without an `exit` event, so their state folders are cleared from here. */
export default function setUp() {
  const folder = Folder.temporary()
  process.env.TEST_STATE_DIR = folder.path
  return () => folder.remove()
}
