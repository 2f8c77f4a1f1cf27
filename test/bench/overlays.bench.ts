import { appSize, withPage } from './bundle'

/** Each item in its short form, and the primitives that would do the same job by hand. */
const contenders = {
  'dialog': {
    component: 'VibeDialog',
    parts: ['Root', 'Trigger', 'Portal', 'Overlay', 'Content', 'Title', 'Description', 'Close'],
  },
  'popover': { component: 'VibePopover', parts: ['Root', 'Trigger', 'Portal', 'Content'] },
  'dropdown-menu': {
    component: 'VibeDropdownMenu',
    parts: [
      'Root',
      'Trigger',
      'Portal',
      'Content',
      'Item',
      'Label',
      'Separator',
      'Sub',
      'SubTrigger',
      'SubContent',
    ],
  },
}

async function extraSize(name, { component, parts }) {
  const primitives = parts.map((part) => component.replace('Vibe', '') + part)
  const bare = await appSize(
    `import { ${primitives} } from 'radix-vue'\nimport { cn } from '@/lib/cn'`,
    `[${primitives}].map((part) => h(part, { class: cn('p-2') }))`,
  )
  const vibe = await appSize(
    `import { ${component} } from '@/components/vibe/${name}'`,
    `h(${component})`,
  )
  return {
    label: `\`${name}\` above its primitives and \`cn\`, gzipped JavaScript`,
    value: vibe - bare,
    unit: 'kB',
    atMost: 3,
    detail: `${vibe.toFixed(1)} kB against ${bare.toFixed(1)} kB`,
  }
}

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

export default async function () {
  const rows = []
  for (const [name, contender] of Object.entries(contenders)) {
    rows.push(await extraSize(name, contender))
  }
  return [...rows, ...(await withPage('overlays', leftBehind))]
}
