import { withPage } from './bundle'
import { ratio, sideBySide } from './measure'

export default function () {
  return withPage('data-table', async (page) => {
    const run = (name, length) => page.evaluate(`bench.${name}(${length})`)

    const nodes = { many: await run('nodeCount', 100_000), few: await run('nodeCount', 1000) }
    const frame = await sideBySide(
      { many: () => run('scrollFrame', 100_000), few: () => run('scrollFrame', 1000) },
      9,
    )
    const { sort } = await sideBySide({ sort: () => run('firstSort', 100_000) }, 3)

    return [
      {
        label: 'Elements in a data table of 100,000 rows, against 1,000',
        value: nodes.many / nodes.few,
        unit: '×',
        atMost: 1,
        detail: `${nodes.many} against ${nodes.few}`,
      },
      ratio('A scroll frame with 100,000 rows, against 1,000', frame.many, frame.few, 1.5),
      { label: 'The first sort of 100,000 rows by text', value: sort, unit: 'ms' },
    ]
  })
}
