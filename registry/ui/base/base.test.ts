import { beforeEach, describe, expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h, nextTick, reactive, ref } from 'vue'
import { mount, settle, takeWarnings, unmountAll } from '#test/browser'
import { mouse, touch } from '#test/raw-input'
import { iosTheme } from '@/components/vibe/theme-ios'
import '@/components/vibe/theme-android'
import { VibeBase } from '.'

// The control covers 100 to 300 across, and 100 to 200 down.
const style = 'position: fixed; left: 100px; top: 100px; width: 200px; height: 100px'
const inside = [150, 150]
const outside = [500, 400]
const near = (x, y) => ({ x: expect.closeTo(x), y: expect.closeTo(y) })

async function base(given, content = () => 'Some words to select') {
  const props = reactive(given)
  const [onPress, onStateChange] = [vi.fn(), vi.fn()]
  let slot
  const element = await mount(() =>
    h(VibeBase, { style, onPress, onStateChange, ...props }, (scope) => content((slot = scope))),
  )
  const history = () => onStateChange.mock.calls.map(([state]) => state.join(' '))
  return { element, props, onPress, onStateChange, history, state: () => slot.state }
}

async function click(point = inside) {
  await mouse.down(point)
  await mouse.up(point)
}

beforeEach(() => mouse.move(outside))

describe('mouse', () => {
  test('a click passes through each state once, and says what caused it', async () => {
    const control = await base({ isHoverable: true, isPressable: true, isToggleable: true })

    await mouse.move(inside)
    await mouse.move([160, 150])
    await click()
    await mouse.move(outside)

    expect(control.history()).toEqual(['hovered', 'hovered pressed', 'hovered toggled', 'toggled'])
    expect(control.onStateChange.mock.calls[1].slice(1)).toMatchObject([
      ['hovered'],
      [{ type: 'pointerdown', input: { position: near(50, 50) } }],
    ])
    expect(control.onPress).toHaveBeenCalledOnce()
    expect(control.element).toHaveAttribute('aria-pressed', 'true')
  })

  test('toggleable alone reports nothing else, and follows its owner', async () => {
    const control = await base({
      'isToggleable': true,
      'toggled': false,
      'role': 'switch',
      'onUpdate:toggled': (toggled) => (control.props.toggled = toggled),
    })

    await click()
    await expect.element(control.element).toBeChecked()
    control.props.toggled = false
    await nextTick()

    expect(control.history()).toEqual(['toggled', ''])
    expect(control.onStateChange.mock.calls.map((call) => call[2].length)).toEqual([1, 0])
  })

  test('dragging off releases the press, and coming back takes it up again', async () => {
    const control = await base({ isPressable: true })

    await mouse.down(inside)
    for (const point of [outside, inside, outside]) await mouse.drag(point)
    await mouse.up(outside)
    await mouse.down(inside, { button: 'middle', buttons: 4 })
    await mouse.up(inside, { button: 'middle' })

    expect(control.history()).toEqual(['pressed', '', 'pressed', ''])
    expect(control.onPress).not.toHaveBeenCalled()
  })

  test('a slide goes on outside, and is not a press', async () => {
    const control = await base({ isSlideable: true, isToggleable: true, max: 1, step: 0.1 })
    const value = () => control.element.ariaValueNow

    await mouse.down([160, 150])
    expect([control.state(), value()]).toEqual([[], '0.3'])
    await mouse.drag(outside)
    expect([control.state(), value()]).toEqual([['sliding'], '1'])
    await mouse.drag([240, 150])
    await mouse.up([240, 150])
    expect([control.state(), value()]).toEqual([[], '0.7'])
  })

  test('selecting text takes precedence over sliding', async () => {
    const control = await base({ isSlideable: true, isSelectable: true })

    await mouse.down([102, 112])
    await mouse.drag([200, 112])
    await mouse.drag([230, 112])
    await expect.poll(control.state).toEqual(['selected'])
    expect(control.element.ariaValueNow).toBe('0')

    await mouse.up([230, 112])
    getSelection().removeAllRanges()
    await expect.poll(control.state).toEqual([])
  })

  test('a lingering hover peeks, until Escape or leaving', async () => {
    const control = await base({ isPeekable: true, peekDelay: 20 })

    for (const end of [() => userEvent.keyboard('{Escape}'), () => mouse.move(outside)]) {
      await mouse.move(outside)
      await mouse.move(inside)
      await expect.poll(control.state).toEqual(['peeked'])
      await end()
      expect(control.state()).toEqual([])
    }
  })

  test('a label that repeats its click on a checkbox is one press', async () => {
    const control = await base({ as: 'label', isToggleable: true }, () =>
      h('input', { type: 'checkbox' }),
    )

    await click()

    expect(control.onPress).toHaveBeenCalledOnce()
    expect(control.element.control).toBeChecked()
  })

  test('of nested controls, the innermost that can be is pressed', async () => {
    const onPress = vi.fn()
    const peek = () => h(VibeBase, { isPeekable: true, style: 'height: 100%' })
    const inner = () => h(VibeBase, { isPressable: true, onPress, style: 'height: 100%' }, peek)
    const outer = await base({ isPressable: true }, inner)

    await click()
    await userEvent.keyboard('{Enter}')

    expect(onPress).toHaveBeenCalledTimes(2)
    expect([outer.history(), outer.onPress.mock.calls]).toEqual([[], []])
  })
})

describe('touch', () => {
  test('a tap toggles once and never hovers; a cancelled one does nothing', async () => {
    const control = await base({ isHoverable: true, isPressable: true, isToggleable: true })

    await touch.start(inside)
    await touch.cancel()
    await touch.start(inside)
    await touch.end()

    expect(control.history()).toEqual(['pressed', '', 'pressed', 'toggled'])
    expect(control.onPress).toHaveBeenCalledOnce()
  })

  test('a second finger neither moves nor ends a slide', async () => {
    const control = await base({ isSlideable: true })

    await touch.start(inside)
    await touch.start(inside, [280, 150])
    await touch.move([200, 400], [120, 150])
    await expect.poll(() => control.element.ariaValueNow).toBe('50')
    await touch.end()

    expect(control.history()).toEqual(['sliding', ''])
  })

  test('a long press peeks, and letting go is not a press', async () => {
    const control = await base({ isPeekable: true, isToggleable: true, peekDelay: 20 })

    await touch.start(inside)
    await expect.poll(control.state).toEqual(['peeked'])
    await touch.end()

    expect(control.history()).toEqual(['peeked', ''])
  })
})

describe('keyboard and others', () => {
  test.each([
    ['div', () => 'Save'],
    ['button', () => 'Save'],
    ['span', () => h('button', 'Save')],
  ])('as a %s, a held Enter or Space presses and clicks once', async (as, content) => {
    const onClick = vi.fn()
    const control = await base({ as, isPressable: true, isFocusable: true, onClick }, content)
    ;(control.element.querySelector('button') ?? control.element).focus()

    for (const key of ['Enter', 'Space']) {
      await userEvent.keyboard(`{${key}>3}`)
      expect(control.state()).toEqual(['pressed', 'focused'])
      await userEvent.keyboard(`{/${key}}`)
      expect(control.state()).toEqual(['focused'])
    }
    expect([control.onPress.mock.calls.length, onClick.mock.calls.length]).toEqual([2, 2])
  })

  test('losing focus ends a key’s press, and typing inside never starts one', async () => {
    const control = await base({ isPressable: true }, () => h('input'))

    await userEvent.keyboard('{Tab}{Space>}{Tab}{/Space}a b')

    expect(control.history()).toEqual(['pressed', ''])
    expect(control.onPress).not.toHaveBeenCalled()
    expect(control.element.firstElementChild).toHaveValue('a b')
  })

  test.each([
    ['ltr', '51'],
    ['rtl', '49'],
  ])('arrow keys slide in %s', async (dir, afterRight) => {
    const control = await base({ isSlideable: true, defaultValue: 50, dir })

    await userEvent.keyboard('{Tab}{ArrowRight>}')
    expect([control.state(), control.element.ariaValueNow]).toEqual([['sliding'], afterRight])
    await userEvent.keyboard('{/ArrowRight}{End}{ArrowUp}{PageDown}')
    expect([control.state(), control.element.ariaValueNow]).toEqual([[], '90'])
  })

  test('a screen reader’s click toggles', async () => {
    const control = await base({ isPressable: true, isToggleable: true })

    control.element.click()
    await nextTick()

    expect(control.history()).toEqual(['toggled'])
    expect(control.onPress.mock.calls).toMatchObject([[{ input: { kind: 'device' } }]])
  })

  test('a gamepad presses the focused control, and unplugging it is not a press', async () => {
    const button = { pressed: false }
    const pads = vi.spyOn(navigator, 'getGamepads').mockReturnValue([null])
    const control = await base({ isPressable: true })
    await userEvent.tab()
    pads.mockReturnValue([null, { buttons: [button] }])
    dispatchEvent(new Event('gamepadconnected'))

    for (const pressed of [true, false, true]) {
      button.pressed = pressed
      await expect.poll(control.state).toEqual(pressed ? ['pressed'] : [])
    }
    pads.mockReturnValue([null])
    await expect.poll(control.state).toEqual([])

    expect(control.onPress).toHaveBeenCalledOnce()
    expect(control.onStateChange.mock.calls[0][2][0].input.kind).toBe('gamepad')
  })
})

test('being disabled or unmounted in mid-press ends it', async () => {
  const onClick = vi.fn()
  const control = await base({ isHoverable: true, isPressable: true, disabled: false, onClick })
  await mouse.down(inside)
  control.props.disabled = true
  await mouse.up(inside)
  expect(control.state()).toEqual([])
  expect(control.element).not.toHaveAttribute('tabindex')

  control.props.disabled = false
  await mouse.down(inside)
  expect(control.state()).toContain('pressed')
  unmountAll()
  await mouse.up(inside)

  expect([control.onPress.mock.calls, onClick.mock.calls]).toEqual([[], []])
})

test('the five input events carry real data, with no flag on', async () => {
  const events = []
  const names = ['Pointer', 'Focus', 'Keyboard', 'Drag', 'Scroll']
  const listeners = names.map((name) => [`on${name}Input`, (event) => events.push(event)])
  const control = await base(
    { ...Object.fromEntries(listeners), tabindex: 0, class: 'overflow-auto' },
    () => h('div', { style: 'height: 400px' }),
  )
  const last = (type) => events.findLast((event) => event.type === type)?.input

  await mouse.move(inside)
  await mouse.move([170, 140], { modifiers: 8 })
  expect(last('pointermove')).toMatchObject({
    pointerType: 'mouse',
    position: near(70, 40),
    movement: near(20, -10),
    modifiers: { shift: true, alt: false },
  })
  expect(last('pointermove').velocity.x).toBeGreaterThan(0)

  await mouse.down([170, 140])
  await mouse.drag([200, 140])
  await mouse.drag([400, 140])
  await mouse.up([400, 140])
  await userEvent.keyboard('{Control>}k{/Control}')
  await userEvent.wheel(control.element, { delta: { y: 60 } })

  await expect.poll(() => last('scroll')?.offset).toEqual({ x: 0, y: 60 })
  expect(last('wheel').delta.y).toBeGreaterThan(0)
  expect(last('dragstart')).toMatchObject({ buttons: 1, offset: near(30, 0) })
  expect(last('dragend')).toMatchObject({ position: near(300, 40), offset: near(230, 0) })
  expect(last('focusin').isFocused).toBe(true)
  expect(last('keydown')).toMatchObject({ key: 'k', code: 'KeyK', modifiers: { ctrl: true } })
  expect(control.history()).toEqual([])
})

test('it listens only for what is used, and at rest not on the window', async () => {
  const listen = vi.spyOn(EventTarget.prototype, 'addEventListener')
  const typesOn = (target) =>
    listen.mock.calls
      .filter((_, index) => listen.mock.contexts[index] === target)
      .map(([type]) => type)
  const control = await base({})
  expect(typesOn(control.element)).toEqual([])

  Object.assign(control.props, { isHoverable: true, onScrollInput: () => {} })
  await settle()
  expect(typesOn(control.element).toSorted()).toEqual([
    'pointerenter',
    'pointerleave',
    'scroll',
    'wheel',
  ])
  expect([typesOn(window), typesOn(document)]).toEqual([[], []])
})

test('styles follow the theme and the state, and are empty with no theme', async () => {
  const button = ({ layout }) => h('p', { style: layout('medium').style('bgButton', 'active') })
  const control = await base({ isHoverable: true, theme: undefined }, button)
  const rendered = async () => (await settle(), getComputedStyle(control.element.firstElementChild))
  expect(control.element.firstElementChild.style).toHaveLength(0)

  control.props.theme = iosTheme
  expect((await rendered()).minHeight).toBe('44px')
  control.props.theme = 'android'
  const { minHeight, backgroundColor } = await rendered()
  expect(minHeight).toBe('40px')
  await mouse.move(inside)
  expect((await rendered()).backgroundColor).not.toBe(backgroundColor)

  control.props.theme = 'amiga'
  await settle()
  expect(takeWarnings()).toEqual([expect.stringContaining('theme-amiga')])
})

test.each([
  ['.vibe-base-skeleton', undefined],
  ['em', () => h('em', 'Wait')],
])('async content shows %s until it is ready', async (selector, fallback) => {
  const { promise, resolve } = Promise.withResolvers()
  const Slow = { setup: () => promise.then(() => () => 'Ready') }
  const label = ref('one')
  const element = await mount(() =>
    h(VibeBase, null, {
      default: () => [h(Slow), h('b', label.value)],
      ...(fallback && { fallback }),
    }),
  )
  expect(element.querySelector(selector)).toBeVisible()

  resolve()
  label.value = 'two'
  await expect.element(page.getByText('Readytwo')).toBeVisible()
  expect(element.querySelector(selector)).toBeNull()
})
