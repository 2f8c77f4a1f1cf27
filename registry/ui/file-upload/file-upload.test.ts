import { expect, onTestFinished, test, vi } from 'vitest'
import { commands, page, userEvent } from 'vitest/browser'
import { h, nextTick } from 'vue'
import { mount } from '#test/browser'
import { VibeForm, VibeFormField } from '@/components/vibe/form'
import { uploadTo } from '@/composables/use-upload-queue'
import { VibeFileUpload } from '.'

const file = (name, size = 1, type = '') =>
  new File([new Uint8Array(size)], name, { type, lastModified: 0 })
const press = (name) => page.getByRole('button', { name, exact: true }).click()

async function fileUpload(props) {
  const form = await mount(() => h('form', h(VibeFileUpload, { name: 'f', ...props })))
  const input = form.querySelector('input')
  async function drop(...files) {
    const dataTransfer = new DataTransfer()
    files.forEach((each) => dataTransfer.items.add(each))
    input.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }))
    await nextTick()
  }
  return { form, input, drop, names: () => [...input.files].map((each) => each.name) }
}

test('of a drop, it takes what fits and says what is wrong with the rest', async () => {
  const { form, drop, names } = await fileUpload({
    multiple: true,
    accept: 'image/*,.pdf',
    maxSize: 1500,
    maxFiles: 2,
  })

  await drop(
    file('a.PDF'),
    file('a.PDF'),
    file('b.exe'),
    file('c.pdf', 1501),
    file('d', 1, 'image/png'),
    file('e.pdf'),
  )

  expect(names()).toEqual(['a.PDF', 'd'])
  expect(form.querySelectorAll('[data-status=rejected]')).toHaveLength(3)
  expect(form.querySelector('[aria-live]')).toHaveTextContent(
    'b.exe: This type of file is not accepted. Use image/*, .pdf. c.pdf: This file is larger than 1.5 kB. e.pdf: Not added: the limit is 2.',
  )
})

test('a single file is replaced by a good one, and outlives a bad one', async () => {
  const { input, names } = await fileUpload({ maxSize: 5, defaultValue: [file('old')] })

  await userEvent.upload(input, file('new'))
  await userEvent.upload(input, file('huge', 6))
  expect(names()).toEqual(['new'])

  await press('Remove new')
  expect(names()).toEqual([])
  expect(input).toHaveFocus()
})

test('Enter and Space open the picker', async () => {
  const onClick = vi.fn((event) => event.preventDefault())
  await fileUpload({ onClick })

  await userEvent.keyboard('{Tab}{Enter} ')

  expect(onClick).toHaveBeenCalledTimes(2)
})

test('a disabled one ignores a drop', async () => {
  const { drop, names } = await fileUpload({ disabled: true })

  await drop(file('a'))

  expect(names()).toEqual([])
})

test('a failed upload blocks the form until it is retried', async () => {
  const upload = uploadTo(`${await commands.startUploadServer()}/flaky`)
  onTestFinished(() => commands.stopUploadServer())
  const onUploaded = vi.fn()
  const { form, drop } = await fileUpload({ upload, onUploaded })

  await drop(file('a'))
  await expect.element(page.getByRole('listitem')).toHaveTextContent('The upload failed.')
  expect(form.checkValidity()).toBe(false)

  await press('Retry a')
  await expect.element(page.getByRole('listitem')).toHaveTextContent('Uploaded')
  expect([form.checkValidity(), onUploaded.mock.calls.length]).toEqual([true, 1])
})

test('it shows progress, and both cancel and reset stop an upload', async () => {
  const attempts = []
  const { form, drop } = await fileUpload({
    upload: (_, context) => new Promise(() => attempts.push(context)),
  })

  await drop(file('a'))
  attempts[0].onProgress(0.4)
  await expect
    .element(page.getByRole('progressbar', { name: 'a' }))
    .toHaveAttribute('aria-valuenow', '40')
  await press('Cancel a')
  await press('Retry a')
  form.reset()

  await expect.poll(() => attempts.map(({ signal }) => signal.aborted)).toEqual([true, true])
})

test('a VibeForm waits for an upload, and drops its error when that ends', async () => {
  const reply = Promise.withResolvers()
  const onSubmit = vi.fn()
  const form = await mount(() =>
    h(VibeForm, { onSubmit }, () =>
      h(VibeFormField, { name: 'f' }, () => h(VibeFileUpload, { upload: () => reply.promise })),
    ),
  )
  const input = form.querySelector('input')

  await userEvent.upload(input, file('a'))
  form.requestSubmit()
  await expect.element(input).toHaveAccessibleDescription(/^Wait for the uploads/)
  expect(onSubmit).not.toHaveBeenCalled()

  reply.resolve()
  await expect.element(input).not.toHaveAttribute('aria-invalid')
})

test('a read-only one ignores a drop, and does not open the picker', async () => {
  const { form, drop, names } = await fileUpload({ readonly: true, defaultValue: [file('a')] })
  const isOpening = []
  form.addEventListener('click', (event) => isOpening.push(!event.defaultPrevented))

  await drop(file('b'))
  await userEvent.keyboard('{Tab}{Enter}')

  expect([names(), isOpening]).toEqual([['a'], [false]])
  expect(form).toHaveTextContent('Files cannot be added or removed')
})
