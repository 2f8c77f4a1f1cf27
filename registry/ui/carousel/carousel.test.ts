import { expect, onTestFinished, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h, nextTick, reactive } from 'vue'
import { mount, settle, takeWarnings } from '#test/browser'
import { VibeCarousel, VibeCarouselContent, VibeCarouselControls, VibeCarouselItem } from '.'

async function mountCarousel(props = {}, initial = {}) {
  const state = reactive({ position: 0, count: 3, ...initial })
  const slide = (_, index) =>
    h(VibeCarouselItem, { style: { flexBasis: state.basis } }, () => [
      h('p', `Slide ${index}`),
      h('input', { style: 'width: 100px' }),
    ])
  const root = await mount(() =>
    h(
      VibeCarousel,
      {
        'label': 'Photos',
        'style': 'width: 400px',
        'options': { duration: 0 },
        'modelValue': state.position,
        'onUpdate:modelValue': (next) => (state.position = next),
        ...props,
      },
      () => [
        h(VibeCarouselContent, { style: 'height: 100px' }, () =>
          Array.from({ length: state.count }, slide),
        ),
        h(VibeCarouselControls),
      ],
    ),
  )
  await settle()
  return { root, state }
}

const button = (name) => page.getByRole('button', { name })

/** The slide that is really under the middle of the viewport. */
function slideInView(root) {
  const { x, y } = root.getBoundingClientRect()
  return document.elementFromPoint(x + 200, y + 40).closest('[role=group]')?.ariaLabel
}

test('buttons and dots move it, it says where it is, and the ends keep focus', async () => {
  const { root } = await mountCarousel({ modelValue: undefined, defaultValue: 1 })
  await expect.element(page.getByRole('region', { name: 'Photos' })).toBeVisible()
  expect(slideInView(root)).toBe('2 of 3')

  await button('Next slide').click()
  await expect.poll(() => slideInView(root)).toBe('3 of 3')
  await expect.element(button('Next slide')).toHaveAttribute('aria-disabled', 'true')
  await expect.element(button('Next slide')).toHaveFocus()
  expect(root.querySelector('[aria-live=polite]')).toHaveTextContent('3 of 3')

  await button('Go to slide 1').click()
  await expect.poll(() => slideInView(root)).toBe('1 of 3')
  await expect.element(button('Go to slide 1')).toHaveAttribute('aria-current', 'true')
})

test.each([
  ['ltr', 'horizontal', '{ArrowRight}'],
  ['rtl', 'horizontal', '{ArrowLeft}'],
  ['ltr', 'vertical', '{ArrowDown}'],
])('%s, %s: %s moves on', async (dir, orientation, key) => {
  document.documentElement.dir = dir
  const { root, state } = await mountCarousel({ orientation })

  await userEvent.keyboard(`{Tab}${key}`)

  await expect.poll(() => slideInView(root)).toBe('2 of 3')
  expect(state.position).toBe(1)
})

test('a field in a slide keeps its arrow keys, and tabbing brings a slide into view', async () => {
  const { state } = await mountCarousel()

  await userEvent.keyboard('{Tab}{Tab}{ArrowRight}')
  expect(state.position).toBe(0)

  await userEvent.tab()
  await expect.poll(() => state.position).toBe(1)
})

test.each(['horizontal', 'vertical'])(
  '%s: tabbing brings a slide into view on a page that is slow to handle keys',
  async (orientation) => {
    const onKeydown = () => {
      const until = performance.now() + 30
      while (performance.now() < until);
    }
    // On the window, so that the delay falls between Embla's listener and the move of focus.
    window.addEventListener('keydown', onKeydown)
    onTestFinished(() => window.removeEventListener('keydown', onKeydown))
    const { root, state } = await mountCarousel({ orientation })

    await userEvent.keyboard('{Tab}{Tab}{Tab}{Tab}')
    await expect.poll(() => state.position).toBe(2)
    expect(slideInView(root)).toBe('3 of 3')

    await userEvent.tab({ shift: true })
    await expect.poll(() => state.position).toBe(1)
    expect(slideInView(root)).toBe('2 of 3')
  },
)

test('focus from a script brings a slide into view, unless watchFocus is off', async () => {
  const options = reactive({ duration: 0 })
  const { root, state } = await mountCarousel({ options })
  const fields = root.querySelectorAll('input')

  fields[2].focus()
  await expect.poll(() => state.position).toBe(2)
  expect(slideInView(root)).toBe('3 of 3')

  options.watchFocus = false
  await settle()
  fields[0].focus()
  await settle()
  expect(state.position).toBe(2)
})

test('a click on a field that is in view moves nothing', async () => {
  const { root, state } = await mountCarousel({}, { count: 4, basis: '50%' })

  await userEvent.click(root.querySelectorAll('input')[1])
  await settle()

  expect(state.position).toBe(0)
})

test('coming back to the window does not go back to the focused slide', async () => {
  const { root, state } = await mountCarousel()
  const field = root.querySelector('input')
  field.focus()
  state.position = 2
  await expect.poll(() => slideInView(root)).toBe('3 of 3')

  const hasFocus = vi.spyOn(document, 'hasFocus').mockReturnValue(false)
  field.dispatchEvent(new FocusEvent('focusout', { bubbles: true }))
  hasFocus.mockRestore()
  field.dispatchEvent(new FocusEvent('focusin', { bubbles: true }))
  await settle()

  expect(state.position).toBe(2)
})

test('follows a drag, and loops', async () => {
  const { root, state } = await mountCarousel({ loop: true })

  await userEvent.dragAndDrop(root, root, {
    sourcePosition: { x: 10, y: 80 },
    targetPosition: { x: 390, y: 80 },
  })

  await expect.poll(() => state.position).toBe(2)
})

test('keeps its position for slides that come late, and gives it up when they go', async () => {
  const { root, state } = await mountCarousel({}, { position: 2, count: 0 })

  state.count = 4
  await expect.poll(() => slideInView(root)).toBe('3 of 4')

  state.count = 2
  await expect.poll(() => state.position).toBe(1)
})

test('autoplay runs in silence, waits under the pointer, and stops on request or focus', async () => {
  await userEvent.hover(document.documentElement, { position: { x: 900, y: 1 }, force: true })
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] })
  const { root, state } = await mountCarousel({ autoplay: 1000 })
  async function after(milliseconds) {
    vi.advanceTimersByTime(milliseconds)
    await nextTick()
    return state.position
  }

  expect([await after(2000), await after(1000)]).toEqual([2, 0])
  expect(root.querySelector('[aria-live]').ariaLive).toBe('off')

  await userEvent.hover(root, { position: { x: 200, y: 80 } })
  expect(await after(1000)).toBe(0)
  await button('Stop the slide show').click()
  expect(await after(1000)).toBe(0)
  await button('Start the slide show').click()
  expect(await after(1000)).toBe(1)
  await userEvent.tab()
  expect(await after(1000)).toBe(1)
})

test('autoplay does not start under reduced motion', async () => {
  const matchMedia = window.matchMedia.bind(window)
  vi.spyOn(window, 'matchMedia').mockImplementation((query) =>
    matchMedia(query.includes('reduce') ? 'all' : query),
  )
  await mountCarousel({ autoplay: 1000 })

  await expect.element(button('Start the slide show')).toBeVisible()
})

test('a part outside a carousel warns by name', async () => {
  expect(await mount(() => h(VibeCarouselItem, () => 'Alone'))).toHaveTextContent('Alone')
  expect(takeWarnings().join()).toContain('VibeCarouselItem belongs inside VibeCarousel')
})
