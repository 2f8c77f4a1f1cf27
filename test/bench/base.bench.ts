import { withPage } from './bundle'

/** The listeners on the window and the document, as the browser's own tools count them. */
async function pageListeners(page, count) {
  await page.evaluate(`bench.show(${count})`)
  const session = await page.context().newCDPSession(page)
  const { result } = await session.send('Runtime.evaluate', {
    expression:
      '[window, document].flatMap((t) => Object.values(getEventListeners(t)).flat()).length',
    includeCommandLineAPI: true,
  })
  return result.value
}

export default async function () {
  const [none, one, many] = await withPage('base', async (page) => [
    await pageListeners(page, 0),
    await pageListeners(page, 1),
    await pageListeners(page, 1000),
  ])

  return [
    {
      label: 'Window and document listeners of 1,000 idle `VibeBase`, beyond those of one',
      value: many - one,
      unit: 'listeners',
      atMost: 0,
      detail: `${many - none} against ${one - none}, with every affordance and event on`,
    },
  ]
}
