import { mergeFile } from '../../cli/plan/tracking/merge-file'
import { Draft } from '../../cli/project/draft'
import { Formatters } from '../../cli/project/formatters'
import { joinSegments } from '../../cli/transform/merge/segments'
import { editedAlike, shapes } from '../cli/merge/large-files'
import { scratch } from './commands'
import { ratio, sideBySide } from './measure'

const described = {
  'A.vue': 'a template',
  'calls.ts': 'a script',
  'words.ts': 'one object',
  'a.css': 'a stylesheet',
}

function timed(path, lines) {
  const { merged, ...versions } = editedAlike(path, lines)
  return async () => {
    const formatters = new Formatters(new Draft(scratch.path))
    const start = performance.now()
    const segments = await mergeFile(versions, path, '', formatters)
    const time = performance.now() - start
    if (joinSegments(segments) !== merged) throw new Error(`${path} was merged wrongly.`)
    return time
  }
}

export default async function () {
  const rows = []
  for (const path of Object.keys(shapes)) {
    const { large, small } = await sideBySide(
      { large: timed(path, 20_000), small: timed(path, 5_000) },
      3,
    )
    rows.push(ratio(`Merging ${described[path]} of 20,000 lines, against 5,000`, large, small, 6))
  }
  return rows
}
