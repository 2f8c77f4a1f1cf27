import { createApp, h, ref } from 'vue'
import { VibeDialog } from '@/components/vibe/dialog'
import { VibePopover } from '@/components/vibe/popover'
import { VibeSheet } from '@/components/vibe/sheet'

/** Where a page's right edges are at rest, as each of three layers opens, and after they close. */
export default async function () {
  const depth = ref(0)
  const popover = () =>
    h(VibePopover, { open: depth.value > 2 }, { trigger: () => h('button', 'More') })
  const dialog = () => h(VibeDialog, { title: 'Dialog', open: depth.value > 1 }, popover)
  const render = () => [
    h('output', { style: 'display: block; height: 300vh' }, 'In flow'),
    h('output', { style: 'position: fixed; top: 0; right: 0' }, 'Fixed'),
    h(VibeSheet, { title: 'Sheet', open: depth.value > 0 }, dialog),
  ]
  createApp({ render }).mount(document.body.appendChild(document.createElement('div')))
  const scrollbar = innerWidth - document.documentElement.clientWidth

  const stages = []
  for (const next of [0, 1, 2, 3, 0]) {
    depth.value = next
    do await new Promise(requestAnimationFrame)
    while (document.querySelectorAll('[data-dismissable-layer]').length !== next)
    stages.push({
      layers: document.querySelectorAll('[data-dismissable-layer]').length,
      edges: [...document.querySelectorAll('output')].map(
        (each) => each.getBoundingClientRect().right,
      ),
    })
  }
  return { scrollbar, stages }
}
