import { appSize, withPage } from './bundle'
import { ratio, sideBySide } from './measure'

export default async function () {
  const bare = await appSize('', "h('span', 'New')")
  const withBadge = await appSize(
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
      value: withBadge - bare,
      unit: 'kB',
      atMost: 11.5,
    },
    ratio('5,000 badges mount, against badges on `Primitive`', vibe, primitive, 0.5),
  ]
}
