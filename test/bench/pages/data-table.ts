import { createApp, h, nextTick, shallowRef } from 'vue'
import { VibeDataTable } from '@/components/vibe/data-table'

const columns = ['id', 'name', 'email', 'team', 'score'].map((key) => ({ key, label: key }))

const rowsOf = (length) =>
  Array.from({ length }, (_, id) => ({
    id,
    name: `Person ${(id * 7919) % length}`,
    email: `person${id}@example.com`,
    team: `Team ${id % 12}`,
    score: (id * 37) % 1000,
  }))

const nextFrame = () => new Promise(requestAnimationFrame)

async function withTable(length, use) {
  const query = shallowRef({})
  const props = {
    label: 'People',
    rows: rowsOf(length),
    columns,
    rowKey: 'id',
    virtual: true,
    selectable: true,
  }
  const app = createApp({ render: () => h(VibeDataTable, { ...props, query: query.value }) })
  app.mount('#app')
  await nextFrame()
  await nextFrame()
  const box = document.querySelector('.vibe-table-container')

  globalThis.gc()
  const result = await use(box, query)
  app.unmount()
  return result
}

/** Scrolls, and waits for the script and layout that a frame would run for it. */
async function scrollTo(box, top) {
  box.scrollTop = top
  box.dispatchEvent(new Event('scroll'))
  await nextTick()
  return box.scrollHeight
}

export const nodeCount = (length) =>
  withTable(length, async (box) => {
    await scrollTo(box, (length / 2) * 44)
    return document.querySelectorAll('#app *').length
  })

/** The mean cost of a frame that scrolls by five rows, from the middle of the table. */
export const scrollFrame = (length) =>
  withTable(length, async (box) => {
    const frames = 60
    const middle = (length / 2) * 44
    await scrollTo(box, middle)

    const start = performance.now()
    for (let frame = 1; frame <= frames; frame++) await scrollTo(box, middle + frame * 220)
    const elapsed = performance.now() - start

    if (!box.querySelector(`[aria-rowindex="${length / 2 + frames * 5}"]`))
      throw new Error('Not scrolled')
    return elapsed / frames
  })

export const firstSort = (length) =>
  withTable(length, async (_, query) => {
    const start = performance.now()
    query.value = { sort: { key: 'name', direction: 'ascending' } }
    await nextTick()
    return performance.now() - start
  })
