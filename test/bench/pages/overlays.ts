import { createApp, h } from 'vue'
import { VibeDialog } from '@/components/vibe/dialog'

let onOpened
let onClosed

const props = {
  title: 'Rename',
  description: 'Links keep working.',
  onOpened: () => onOpened(),
  onClosed: () => onClosed(),
}
const slots = { trigger: () => h('button', 'Open'), default: () => h('button', 'Save') }

createApp({ render: () => h(VibeDialog, props, slots) }).mount('#app')

// Motion stays on, since waiting for it takes listeners too.
document.documentElement.style.setProperty('--motion-fast', '10ms')

const nextFrame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))

export async function openAndClose(cycles) {
  for (let cycle = 0; cycle < cycles; cycle++) {
    await new Promise((resolve) => {
      onOpened = resolve
      document.querySelector('.vibe-dialog-trigger').click()
    })
    await nextFrame()
    await new Promise((resolve) => {
      onClosed = resolve
      document.querySelector('.vibe-dialog-dismiss').click()
    })
    await nextFrame()
  }
}
