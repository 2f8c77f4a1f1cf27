import { h, nextTick, render } from 'vue'
import { VibeBase } from '@/components/vibe/base'

const flags = ['Hover', 'Peek', 'Press', 'Toggle', 'Slide', 'Select', 'Focus']
const inputs = ['Pointer', 'Focus', 'Keyboard', 'Drag', 'Scroll']
const props = Object.fromEntries([
  ...flags.map((name) => [`is${name}able`, true]),
  ...inputs.map((name) => [`on${name}Input`, () => {}]),
])

export function show(count) {
  const controls = Array.from({ length: count }, () => h(VibeBase, props, () => 'Idle'))
  render(h('div', { style: 'margin-top: 100px' }, controls), document.querySelector('#app'))
  return nextTick()
}
