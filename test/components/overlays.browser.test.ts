import { afterEach, describe, expect, test } from 'vitest'
import { commands, page, userEvent } from 'vitest/browser'
import { h, mergeProps, ref } from 'vue'
import { flavour, mount, settle } from '#test/browser'
import { tap } from '#test/touch'
import { VibeCombobox } from '@/components/vibe/combobox'
import { VibeDatePicker } from '@/components/vibe/date-picker'
import { VibeDialog } from '@/components/vibe/dialog'
import { VibeSelect } from '@/components/vibe/select'
import { provideThemeScope } from '@/lib/theme-scope'
import { kinds } from './layer-kinds'

const surface = () => document.querySelector('[data-dismissable-layer]')
const teleported = Object.entries(kinds).filter(([name]) => name !== 'navigation-menu')

async function mountKind(kind) {
  const root = await mount({
    setup() {
      const scope = { class: 'dark', dir: 'rtl', style: { '--radius': '3px' } }
      provideThemeScope(scope)
      return () =>
        h('div', mergeProps(scope, { style: 'padding: 16px' }), [
          kind.render(() => h('p', 'Inside')),
        ])
    },
  })
  return root.querySelector('[role=combobox], [aria-haspopup], button')
}

async function open(kind, trigger) {
  if (kind.opensBy === 'hover') await userEvent.hover(trigger)
  else await userEvent.click(trigger, { button: kind.opensBy ?? 'left' })
  await expect.poll(surface).toBeVisible()
}

describe('with reduced motion, in a themed part of the page', () => {
  afterEach(() => commands.emulatePreferences({ reducedMotion: null }))

  test.each(teleported)(
    '%s keeps the theme and direction, and does not move',
    async (_name, kind) => {
      await commands.emulatePreferences({ reducedMotion: 'reduce' })
      await open(kind, await mountKind(kind))
      const style = getComputedStyle(surface())
      expect([
        style.colorScheme,
        style.direction,
        style.getPropertyValue('--radius'),
        style.animationDuration,
      ]).toEqual(['dark', 'rtl', '3px', '0s'])

      await userEvent.keyboard('{Escape}')
      await expect.poll(surface).toBeNull()
    },
  )
})

// A long press and a hover are not taps; their own tests cover them.
test.each(teleported.filter(([, kind]) => !kind.opensBy))(
  '%s works by touch at 360 px',
  async (_name, kind) => {
    await page.viewport(360, 640)
    await tap(await mountKind(kind))
    await expect.poll(surface).toBeVisible()
    await expect.element(surface()).toBeInViewport({ ratio: 0.99 })
    expect(parseFloat(getComputedStyle(surface()).animationDuration)).toBeLessThanOrEqual(0.2)

    await tap(kind.ignoresOutside ? page.getByText('Cancel').element() : { x: 356, y: 4 })
    await expect.poll(surface).toBeNull()
  },
)

describe('inside a dialog', () => {
  const options = Array.from({ length: 80 }, (_, index) => `Room ${index + 1}`)

  async function openInDialog(picker, props) {
    const value = ref(props.modelValue)
    const model = () => ({
      'modelValue': value.value,
      'onUpdate:modelValue': (next) => (value.value = next),
    })
    await mount(() =>
      h(VibeDialog, { title: 'Book', defaultOpen: true }, () =>
        h(picker, { 'aria-label': 'Pick', ...props, ...model() }),
      ),
    )
    await userEvent.click(
      document.querySelector('.vibe-dialog :is([role=combobox], [aria-haspopup])'),
    )
    return value
  }

  async function expectDialogAlone() {
    await expect.poll(() => document.querySelectorAll('[data-dismissable-layer]')).toHaveLength(1)
    expect(document.querySelector('.vibe-dialog')).toHaveAttribute('data-state', 'open')
    expect(document.querySelector('[data-v-app]').inert).toBe(true)
  }

  test.each([
    ['select', VibeSelect],
    ['combobox', VibeCombobox],
  ])('a %s takes scrolling, typing and a click', async (_name, picker) => {
    const value = await openInDialog(picker, { options, modelValue: null })
    const first = page.getByRole('option', { name: 'Room 1', exact: true })
    await userEvent.wheel(first, { delta: { y: 600 } })
    await expect.poll(() => first.query()?.getBoundingClientRect().top ?? -1).toBeLessThan(0)

    await userEvent.keyboard('Room 77')
    await page.getByRole('option', { name: 'Room 77' }).click()
    expect(value.value).toBe('Room 77')
    await expectDialogAlone()
  })

  test('a date picker takes keys and a click', async () => {
    const value = await openInDialog(VibeDatePicker, { modelValue: '2030-06-12', locale: 'en-GB' })
    await settle()
    await userEvent.keyboard('{PageDown}')
    await page.getByRole('grid').getByText('18', { exact: true }).click()
    expect(value.value).toBe('2030-07-18')
    await expectDialogAlone()
  })
})

test('where scrollbars take up space, opening layers shifts nothing, fixed or not', async () => {
  const { scrollbar, stages } = await commands.runWithClassicScrollbars(
    '/test/support/pages/overlay-shift.ts',
  )
  expect(scrollbar).toBeGreaterThan(0)
  expect(stages).toEqual([0, 1, 2, 3, 0].map((layers) => ({ layers, edges: stages[0].edges })))
})

test('a server request sees no toast, modal or sidebar of the one before', async () => {
  for (let request = 0; request < 2; request++) {
    const { html, warnings } = await commands.renderOnServer(
      '/test/support/pages/ServerRequest.vue',
      flavour,
    )
    expect(warnings).toEqual([])
    expect(html).toContain('<output>false false false</output>')
    expect(html).not.toContain('For this user alone')
  }
})
