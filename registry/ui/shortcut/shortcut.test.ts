import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h, KeepAlive, nextTick, ref } from 'vue'
import { createLabels } from '@/lib/labels'
import { mount, unmountAll } from '#test/browser'
import { VibeShortcut } from '.'

async function listening(props, platform = 'Linux') {
  vi.spyOn(navigator, 'platform', 'get').mockReturnValue(platform)
  const onPressed = vi.fn()
  const shortcut = await mount(() => h(VibeShortcut, { listen: true, onPressed, ...props }))
  return { shortcut, onPressed }
}

test('fires once, on exactly its modifiers, and stops the default action', async () => {
  const { shortcut, onPressed } = await listening({ keys: 'Y', ctrl: true })
  expect(shortcut.textContent).toBe('CtrlY')

  await userEvent.keyboard('y{Control>}{Shift>}y{/Shift}{Alt>}y{/Alt}{/Control}')
  expect(onPressed).not.toHaveBeenCalled()

  await userEvent.keyboard('{Control>}{y>3/}{/Control}')
  expect(onPressed).toHaveBeenCalledOnce()
  expect(onPressed.mock.calls[0][0].defaultPrevented).toBe(true)
})

test('`ctrl` is Command on a Mac, shown as a symbol and spoken as a word', async () => {
  const { shortcut, onPressed } = await listening(
    { keys: 'y', ctrl: true, preventDefault: false },
    'MacIntel',
  )

  await userEvent.keyboard('{Control>}y{/Control}{Meta>}y{/Meta}')

  expect(shortcut.textContent).toBe('⌘CommandY')
  expect(onPressed).toHaveBeenCalledOnce()
  expect(onPressed.mock.calls[0][0]).toMatchObject({ metaKey: true, defaultPrevented: false })
})

test.each([
  [{ keys: 'S', alt: true }, { key: 'ß', code: 'KeyS', altKey: true }, 1],
  [{ keys: 'S' }, { key: 'ы', code: 'KeyS' }, 1],
  [{ keys: 'S' }, { key: 'o', code: 'KeyS' }, 0],
  [{ keys: '1', shift: true }, { key: '!', code: 'Digit1', shiftKey: true }, 1],
  [{ keys: '?' }, { key: '?', code: 'Slash', shiftKey: true }, 1],
  [{ keys: 'Space' }, { key: ' ', code: 'Space', shiftKey: true }, 0],
  [{ keys: 'Esc' }, { key: 'Escape' }, 1],
  [{ keys: 'Enter' }, { key: 'Enter', isComposing: true }, 0],
  [{ keys: 'S', listen: false }, { key: 's' }, 0],
])('%o on a keyboard that sends %o fires %i times', async (props, init, times) => {
  const { onPressed } = await listening(props)

  window.dispatchEvent(new KeyboardEvent('keydown', init))

  expect(onPressed).toHaveBeenCalledTimes(times)
})

test('a bare key is left to the focused field or button; a chord is not', async () => {
  const bare = await listening({ keys: 'Y' })
  const enter = await listening({ keys: 'Enter' })
  const chord = await listening({ keys: 'Y', ctrl: true })
  const input = await mount(() => [h('input'), h('button', 'Send')])

  await page.getByRole('textbox').click()
  await userEvent.keyboard('y{Control>}y{/Control}{Tab}{Enter}')

  expect(input.value).toBe('y')
  expect([bare, enter, chord].map(({ onPressed }) => onPressed.mock.calls.length)).toEqual([
    0, 0, 1,
  ])
})

test('is active while held, until the key or the window lets go', async () => {
  const { shortcut } = await listening({ keys: 'Y' })

  await userEvent.keyboard('{y>}')
  expect(shortcut).toHaveAttribute('data-active')
  await userEvent.keyboard('{/y}')
  expect(shortcut).not.toHaveAttribute('data-active')

  await userEvent.keyboard('{y>}')
  window.dispatchEvent(new Event('blur'))
  await expect.element(shortcut).not.toHaveAttribute('data-active')
  await userEvent.keyboard('{/y}')
})

test('stops listening when it is put away or unmounted', async () => {
  const onPressed = vi.fn()
  const isShown = ref(true)
  const shortcut = () => h(VibeShortcut, { keys: 'Y', listen: true, onPressed })
  await mount(() => h(KeepAlive, () => (isShown.value ? shortcut() : null)))

  for (const next of [false, true]) {
    isShown.value = next
    await nextTick()
    await userEvent.keyboard('y')
  }
  unmountAll()
  await userEvent.keyboard('y')

  expect(onPressed).toHaveBeenCalledOnce()
})

test('key names can be translated', async () => {
  const plugins = [createLabels({ 'shortcut.shift': 'Umschalt' })]

  expect(
    await mount(() => h(VibeShortcut, { keys: 'F2', shift: true }), { plugins }),
  ).toHaveTextContent('UmschaltF2')
})
