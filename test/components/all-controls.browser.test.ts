import { expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h } from 'vue'
import { axeViolations } from '#test/axe'
import { mount, settle } from '#test/browser'
import { VibeThemeProvider } from '@/components/vibe/theme-provider'
import Everything from '../../registry/ui/form/demos/Everything.vue'

const themes = import.meta.glob('/registry/themes/theme-*/index.ts', { eager: true })
const presets = Object.values(themes).map(
  (module) => Object.values(module).find((each) => each.name).name,
)

test('the form with every control can be completed by keyboard alone', async () => {
  await mount(Everything)
  const intoGrid = '{Tab}'.repeat(4)
  const entries = [
    'Spring meetup',
    'spring',
    'Talks',
    'w{Enter}',
    'h',
    'lis{Enter}',
    'Hall',
    'gra{Enter}',
    'vue,',
    '6/12/2030{Tab}',
    '40',
    ' ',
    ' {Tab}',
    ' ',
    '1234',
    '{ArrowUp}',
    ' ',
    `${intoGrid}{Enter}{ArrowDown}{Enter}`,
    `${intoGrid}{Enter}`,
    '',
    ' ',
    ' ',
    ' ',
    '{Enter}',
  ]

  for (const keys of entries) await userEvent.keyboard(`{Tab}${keys}`)

  await expect.element(page.getByRole('status')).toHaveTextContent('Created Spring meetup.')
})

test.each([undefined, ...presets])(
  'with every error showing, the controls are one family in %s',
  async (theme) => {
    const root = await mount(() =>
      h(VibeThemeProvider, { theme, storageKey: '' }, () => h(Everything)),
    )
    root.querySelector('form').requestSubmit()
    await expect.element(page.getByLabelText('Event name')).toHaveFocus()
    await userEvent.tab()
    const boxes = [
      ...root.querySelectorAll('.rounded-control:not(textarea, span, .vibe-input-group *)'),
    ]
    const kinds = (read) => [...new Set(boxes.map(read))]
    expect(boxes).toHaveLength(10)

    for (const mode of ['light', 'dark']) {
      document.documentElement.classList.toggle('dark', mode === 'dark')
      await settle()
      const looks = kinds((box) => {
        const { height, borderRadius, border, backgroundColor, fontSize } = getComputedStyle(box)
        return [height, borderRadius, border, backgroundColor, fontSize].join()
      })
      expect(looks, mode).toHaveLength(1)
    }

    const rings = kinds((box) => {
      ;(box.querySelector('[data-control]') ?? box).focus()
      return getComputedStyle(box).outline
    })
    expect(rings).toEqual([expect.stringContaining('solid')])
    if (!theme) expect(await axeViolations()).toEqual([])
  },
)
