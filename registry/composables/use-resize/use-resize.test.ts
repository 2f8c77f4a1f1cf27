import { expect, onTestFinished, test, vi } from 'vitest'
import { h, KeepAlive, ref } from 'vue'
import { mount, settle, unmountAll } from '#test/browser'
import { useResize } from '.'

async function setUp(pick) {
  const [first, second, isShown, seen] = [ref(), ref(), ref(true), []]
  const Page = {
    setup() {
      useResize(
        () => pick(first.value, second.value),
        (entries) => seen.push(...entries.map((entry) => entry.contentRect.width)),
      )
      return () =>
        h('div', [
          h('p', { ref: first, style: 'width: 10px; height: 1px' }),
          h('p', { ref: second, style: 'width: 20px; height: 1px' }),
        ])
    },
  }
  await mount(() => h(KeepAlive, () => (isShown.value ? h(Page) : null)))
  await settle()
  return { first, second, isShown, seen }
}

test('it reports the first size and each change, of one element or several', async () => {
  const { second, seen } = await setUp((first, second) => [first, null, second])
  second.value.style.width = '30px'
  await expect.poll(() => seen).toEqual([10, 20, 30])
})

test('it follows its target, and stops with its scope', async () => {
  const isSecond = ref(false)
  const { first, second, seen } = await setUp((first, second) => (isSecond.value ? second : first))
  isSecond.value = true
  await settle()
  first.value.style.width = '15px'
  await settle()

  const element = second.value
  unmountAll()
  document.body.append(element)
  element.style.width = '25px'
  await settle()
  element.remove()
  expect(seen).toEqual([10, 20])
})

test('a page that is kept alive is never reported as empty', async () => {
  const { isShown, seen } = await setUp((first) => first)
  isShown.value = false
  await settle()
  isShown.value = true
  await expect.poll(() => seen).toEqual([10, 10])
})

test('it does nothing where there is no observer', async () => {
  vi.stubGlobal('ResizeObserver', undefined)
  onTestFinished(() => vi.unstubAllGlobals())
  expect((await setUp((first) => first)).seen).toEqual([])
})
