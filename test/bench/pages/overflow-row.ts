import { createApp, h, ref } from 'vue'
import { VibeBadge } from '@/components/vibe/badge'
import { VibeOverflowRow } from '@/components/vibe/overflow-row'

const slots = { item: ({ item }) => h(VibeBadge, { label: `Tag ${item.id}` }) }

/** Mounts twenty rows, so that the time is well above the clock's step, and waits until they fit. */
export async function mountRows(length) {
  const items = ref(Array.from({ length }, (_, id) => ({ id })))
  const row = () => h(VibeOverflowRow, { items: items.value }, slots)
  const app = createApp({ render: () => Array.from({ length: 20 }, row) })

  globalThis.gc()
  const start = performance.now()
  app.mount('#app')
  // Measuring runs in microtasks, so it is over by the next task.
  await globalThis.scheduler.yield()
  const elapsed = performance.now() - start

  if (document.querySelector('.vibe-overflow-row.overflow-hidden')) throw new Error('Not measured')
  app.unmount()
  return elapsed
}
