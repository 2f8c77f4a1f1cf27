import { withPage } from './bundle'

/** The browser's own counts, which include nodes that are detached but still held. */
async function leftBehind(page) {
  const session = await page.context().newCDPSession(page)
  async function countAfter(cycles) {
    await page.evaluate(`bench.openAndClose(${cycles})`)
    for (let pass = 0; pass < 3; pass++) await session.send('HeapProfiler.collectGarbage')
    return session.send('Memory.getDOMCounters')
  }

  const before = await countAfter(5)
  const after = await countAfter(200)
  return Object.entries({ nodes: 'nodes', jsEventListeners: 'listeners' }).map(([key, unit]) => ({
    label: `A dialog opened and closed 200 times, ${unit} left behind`,
    value: after[key] - before[key],
    unit,
    atMost: 0,
    detail: `${before[key]} before, ${after[key]} after`,
  }))
}

export default function () {
  return withPage('overlays', leftBehind)
}
