import { expect, onTestFinished, test } from 'vitest'
import { createApp, h } from 'vue'
import { createShadowStyles } from '@/lib/shadow-styles'

const css = `
  @property --edge { syntax: '*'; inherits: false; initial-value: dashed; }
  @layer theme {
    :root, .light { --tone: day; --brand: ours; --fixed: default; }
    .dark { --tone: night; }
  }
  :host { --fixed: ours; }
  p { border-style: var(--edge); }
`

function embed() {
  const outer = document.body.appendChild(document.createElement('div'))
  const host = outer.appendChild(document.createElement('div'))
  const root = host.attachShadow({ mode: 'open' })
  const app = createApp(() => h('p')).use(createShadowStyles(css))
  app.mount(root.appendChild(document.createElement('div')))
  onTestFinished(() => {
    app.unmount()
    outer.remove()
    expect(root.adoptedStyleSheets).toEqual([])
  })
  const read = (name) => getComputedStyle(root.querySelector('p')).getPropertyValue(name)
  return { outer, host, read }
}

test('tokens and registered properties work inside, and stay inside', () => {
  const { outer, read } = embed()
  expect([read('--tone'), read('border-top-style')]).toEqual(['day', 'dashed'])
  const outside = getComputedStyle(outer)
  expect([outside.getPropertyValue('--tone'), outside.getPropertyValue('--edge')]).toEqual(['', ''])
})

test('the nearest mode around the host holds', async () => {
  const { outer, host, read } = embed()
  outer.className = 'dark'
  await expect.poll(() => read('--tone')).toBe('night')
  host.className = 'light'
  await expect.poll(() => read('--tone')).toBe('day')
})

test("the page's tokens beat those on :root, and not those on :host", async () => {
  const { outer, read } = embed()
  outer.style.cssText = '--brand: theirs; --fixed: theirs'
  await expect.poll(() => read('--brand')).toBe('theirs')
  expect(read('--fixed')).toBe('ours')
  outer.style.cssText = ''
  await expect.poll(() => read('--brand')).toBe('ours')
})
