import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { cdp } from 'vitest/browser'
import { h } from 'vue'
import { mount } from '#test/browser'
import { VibeTagsInput } from '.'

async function tagsInput(props, dir) {
  const onSubmit = vi.fn((event) => event.preventDefault())
  const form = await mount(() =>
    h('form', { onSubmit, dir }, h(VibeTagsInput, { name: 't', ...props })),
  )
  await userEvent.tab()
  return {
    onSubmit,
    input: form.querySelector('input'),
    tags: () => new FormData(form).getAll('t'),
  }
}

test('Enter, a comma and leaving each add a tag; Enter alone submits', async () => {
  const { tags, onSubmit } = await tagsInput()

  await userEvent.keyboard('a{Enter} b ,{Enter}c{Tab}')

  expect(tags()).toEqual(['a', 'b', 'c'])
  expect(onSubmit).toHaveBeenCalledOnce()
})

test.each([
  ['ltr', '{ArrowLeft}{ArrowLeft}{ArrowLeft}{ArrowRight}'],
  ['rtl', '{ArrowRight}{ArrowRight}{ArrowRight}{ArrowLeft}'],
])('in %s, keys and the button remove tags and keep focus', async (dir, arrows) => {
  const { tags, input } = await tagsInput({ defaultValue: [...'abcde'] }, dir)

  await userEvent.keyboard(`{Backspace}${arrows}{Delete}`)
  await page.getByRole('button', { name: 'Remove a' }).click()

  expect(tags()).toEqual(['b', 'd'])
  expect(input).toHaveFocus()
})

test('from a paste it takes what it can, and keeps the rest with a reason', async () => {
  const validate = (tag) => (tag === 'bad' ? 'Not that one.' : undefined)
  const { tags, input } = await tagsInput({ defaultValue: ['a'], max: 3, validate })
  const clipboardData = new DataTransfer()
  clipboardData.setData('text/plain', 'bad\r\nb, a,c\nd')

  input.dispatchEvent(new ClipboardEvent('paste', { clipboardData, cancelable: true }))

  await expect.element(input).toHaveAccessibleDescription('Not that one.')
  expect([tags(), input.value]).toEqual([['a', 'b', 'c'], 'bad, a, d'])
})

test('Enter during composition adds nothing', async () => {
  const { tags } = await tagsInput()

  await cdp().send('Input.imeSetComposition', {
    text: 'にほん',
    selectionStart: 3,
    selectionEnd: 3,
  })
  await cdp().send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Enter' })
  expect(tags()).toEqual([])

  await cdp().send('Input.insertText', { text: '日本' })
  await userEvent.keyboard('{Enter}')
  expect(tags()).toEqual(['日本'])
})
