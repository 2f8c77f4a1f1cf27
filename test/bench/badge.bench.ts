import { addedSize, withPage } from './bundle'
import { ratio, sideBySide } from './measure'

export default async function () {
  const cost = await addedSize(
    "import { VibeBadge } from '@/components/vibe/badge'",
    "h(VibeBadge, { label: 'New' })",
  )
  const { vibe, primitive } = await withPage('badge', (page) =>
    sideBySide({
      vibe: () => page.evaluate("bench.mountMany('vibe')"),
      primitive: () => page.evaluate("bench.mountMany('primitive')"),
    }),
  )

  return [
    {
      label: 'A lone badge, gzipped JavaScript',
      value: cost,
      unit: 'kB',
      atMost: 11.5,
    },
    ratio('5,000 badges mount, against badges on `Primitive`', vibe, primitive, 0.5),
  ]
}
