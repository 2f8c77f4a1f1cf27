import { appSize, withPage } from './bundle'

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
  // The parts of Vue that it needs and an empty app lacks. A real app has all but Suspense.
  const vueParts =
    'Suspense, computed, effectScope, nextTick, onBeforeUpdate, renderSlot, resolveDynamicComponent, shallowRef, toValue, watch, withCtx, createBlock, createElementVNode, openBlock'
  const bare = await appSize('', "h('div')")
  const withVueParts = await appSize(
    `import { ${vueParts} } from 'vue'\nwindow.kept = [${vueParts}]`,
    "h('div')",
  )
  const withBase = await appSize(
    "import { VibeBase } from '@/components/vibe/base'",
    'h(VibeBase, { isPressable: true })',
  )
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
    {
      label: '`VibeBase` with no theme, gzipped JavaScript added to an empty app',
      value: withBase - bare,
      unit: 'kB',
      atMost: 4,
      detail: `${(withVueParts - bare).toFixed(2)} kB of it is Vue's own, chiefly Suspense`,
    },
  ]
}
