import { afterEach, expect, onTestFinished, test, vi } from 'vitest'
import { commands } from 'vitest/browser'
import { createSSRApp, h, ref, Teleport } from 'vue'
import { flavour, mount, settle, unmountAll } from '#test/browser'
import ThemedApp from '#test/pages/ThemedApp.vue'
import { VibeButton } from '@/components/vibe/button'
import { androidTheme } from '@/components/vibe/theme-android'
import '@/components/vibe/theme-macos'
import { useTheme } from '@/composables/use-theme'
import { useThemeScope } from '@/lib/theme-scope'
import { VibeThemeProvider } from '.'

const page = document.documentElement
const token = (element, name) => getComputedStyle(element).getPropertyValue(`--${name}`).trim()
const provider = (props, ...children) => h(VibeThemeProvider, props, () => children)

const Overlay = {
  setup() {
    const scope = useThemeScope()
    return () => h(Teleport, { to: 'body' }, h('div', { id: 'overlay', ...scope.value }))
  },
}

function consumer() {
  const Consumer = { setup: () => ((Consumer.theme = useTheme()), () => h(VibeButton, () => 'Go')) }
  return Consumer
}

afterEach(() => commands.emulatePreferences({ colorScheme: 'light', reducedMotion: null }))

test('the outermost provider themes the page, live, and cleans up', async () => {
  const Consumer = consumer()
  const theme = ref('macos')
  const root = await mount(() => provider({ theme: theme.value }, h(Consumer)))
  const button = root.querySelector('button')
  const font = getComputedStyle(page).fontFamily
  expect(button.offsetHeight).toBe(26)

  theme.value = androidTheme
  Consumer.theme.toggleTheme()
  await settle()
  expect(button.offsetHeight).toBe(40)
  expect(getComputedStyle(button).backgroundColor).toBe('rgb(208, 188, 255)')
  expect(getComputedStyle(button).fontFamily).toContain('Roboto')
  expect(Consumer.theme.theme.value.name).toBe('android')

  Consumer.theme.setTheme({ theme: { radius: '1px' } })
  await settle()
  expect(getComputedStyle(button)).toMatchObject({ borderRadius: '1px', fontFamily: font })

  unmountAll()
  expect(page.style).toHaveLength(0)
})

test('a nested provider adds to the outer theme and shares its mode', async () => {
  const Consumer = consumer()
  const inner = provider({ id: 'inner', theme: { theme: { primary: 'teal' } } }, h(Consumer))
  const root = await mount(() => provider({ theme: androidTheme }, inner))

  Consumer.theme.toggleTheme()
  await settle()

  expect(page).toHaveClass('dark')
  expect(token(root.querySelector('#inner'), 'primary')).toBe('teal')
  expect(token(root.querySelector('#inner'), 'card')).toBe(androidTheme.dark.card)
  expect(token(page, 'primary')).toBe(androidTheme.dark.primary)
})

test('an overlay keeps the theme, mode and direction of where it was opened', async () => {
  const theme = { ...androidTheme, light: { ...androidTheme.light, brand: 'light only' } }
  await mount(() =>
    provider({ scoped: true, theme, dir: 'rtl' }, provider({ mode: 'dark' }, h(Overlay))),
  )
  const overlay = document.querySelector('#overlay')

  expect(token(overlay, 'popover')).toBe(androidTheme.dark.popover)
  expect(token(overlay, 'brand')).toBe('')
  expect(getComputedStyle(overlay)).toMatchObject({ direction: 'rtl', colorScheme: 'dark' })
  expect(getComputedStyle(overlay).fontFamily).toContain('Roboto')
  expect(page.className).toBe('')
})

test('an owned mode is asked for, and neither read from storage nor stored', async () => {
  localStorage.setItem('vibe-mode', 'light')
  const Consumer = consumer()
  const onUpdate = vi.fn()
  await mount(() => provider({ 'mode': 'dark', 'onUpdate:mode': onUpdate }, h(Consumer)))

  Consumer.theme.mode.value = 'system'
  await settle()

  expect(onUpdate.mock.calls).toEqual([['system']])
  expect([page.className, localStorage.getItem('vibe-mode')]).toEqual(['dark', 'light'])
})

test('a scoped provider follows a page that something else manages', async () => {
  const Consumer = consumer()
  await mount(() => provider({ scoped: true }, h(Consumer)))

  page.className = 'dark'

  await expect.poll(() => Consumer.theme.isDark.value).toBe(true)
})

test('reduced motion wins over a theme’s durations', async () => {
  const root = await mount(() => provider({ scoped: true, theme: androidTheme }))
  await commands.emulatePreferences({ reducedMotion: 'reduce' })

  await expect.poll(() => token(root, 'motion-normal')).toBe('0s')
})

const [red, pink] = ['rgb(255, 0, 0)', 'rgb(255, 192, 203)']

test.each([
  ['dark', 'light', [pink, 'rgb(0, 0, 0)', red]],
  ['light', 'dark', [red, 'rgb(242, 242, 247)', pink]],
  ['nonsense', 'dark', [pink, 'rgb(0, 0, 0)', pink]],
])(
  'stored %s on a %s system is right before and after hydration',
  async (stored, system, colors) => {
    const { html } = await commands.renderOnServer('/test/support/pages/ThemedApp.vue', flavour)
    await commands.emulatePreferences({ colorScheme: system })
    await expect.poll(() => matchMedia(`(prefers-color-scheme: ${system})`).matches).toBe(true)
    localStorage.setItem('vibe-mode', stored)
    const host = document.body.appendChild(document.createElement('div'))
    const app = createSSRApp(ThemedApp)
    onTestFinished(() => (app.unmount(), host.remove()))
    const rendered = () => [...host.querySelectorAll('p')].map((p) => getComputedStyle(p).color)

    // Unlike innerHTML, this runs scripts, as the parser would.
    host.append(document.createRange().createContextualFragment(html))
    expect(rendered()).toEqual(colors)
    expect(host.querySelector('script').nonce).toBe('sample')

    const classes = new Set()
    const observer = new MutationObserver(() => classes.add(page.className))
    classes.add(page.className)
    observer.observe(page, { attributeFilter: ['class'] })
    app.mount(host)
    await settle()
    observer.disconnect()

    expect([rendered(), classes.size]).toEqual([colors, 1])
    expect(host).toHaveTextContent(String(colors[0] === pink))
    expect(host.querySelector('script')).toBeNull()
  },
)
