import { createApp, h } from 'vue'
import { VibeBadge } from '@/components/vibe/badge'
import PrimitiveBadge from './PrimitiveBadge.vue'

export function mountMany(kind) {
  const badge = kind === 'vibe' ? VibeBadge : PrimitiveBadge
  const one = (_, index) => h(badge, { variant: 'accent' }, () => `Badge ${index}`)
  const app = createApp({ render: () => Array.from({ length: 5000 }, one) })

  globalThis.gc()
  const start = performance.now()
  app.mount('#app')
  const elapsed = performance.now() - start
  app.unmount()
  return elapsed
}
