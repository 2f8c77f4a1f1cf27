import userEvent from '@testing-library/user-event'
import { flushPromises, DOMWrapper, mount } from '@vue/test-utils'
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { h } from 'vue'
import { VibeCombobox } from '@/components/vibe/combobox'
import { VibeDataTable } from '@/components/vibe/data-table'
import { VibeDatePicker } from '@/components/vibe/date-picker'
import { VibeDropdownMenu } from '@/components/vibe/dropdown-menu'
import { VibeFileUpload } from '@/components/vibe/file-upload'
import { VibeForm, VibeFormField } from '@/components/vibe/form'
import { VibeInput } from '@/components/vibe/input'
import { VibeSelect } from '@/components/vibe/select'
import { VibeTooltip } from '@/components/vibe/tooltip'
import { useModal } from '@/composables/use-modal'
import { useToast } from '@/composables/use-toast'
import { kinds } from './kinds'

const user = () => userEvent.setup({ delay: null })
const wrap = (element) => new DOMWrapper(element)

const drivers = {
  'user-event': {
    click: (element) => user().click(element),
    right: (target) => user().pointer({ keys: '[MouseRight]', target }),
    hover: (element) => user().hover(element),
    escape: () => user().keyboard('{Escape}'),
    type: (element, text) => user().type(element, text),
    upload: (element, file) => user().upload(element, file),
  },
  'test-utils': {
    click: (element) => wrap(element).trigger('click'),
    right: (element) => wrap(element).trigger('contextmenu'),
    hover: (element) =>
      Promise.all(['pointerenter', 'pointermove'].map((type) => wrap(element).trigger(type))),
    escape: () => wrap(document.activeElement).trigger('keydown', { key: 'Escape' }),
    type: (element, text) => wrap(element).setValue(text),
    upload: (element, file) =>
      wrap(Object.defineProperty(element, 'files', { value: [file] })).trigger('change'),
  },
}

const all = (selector) => [...document.querySelectorAll(selector)]
const one = (selector) => document.querySelector(selector)
const texts = (selector) => all(selector).map((each) => each.textContent.trim())
const withText = (selector, text) => all(selector)[texts(selector).indexOf(text)]

const settle = () => (vi.isFakeTimers() ? vi.advanceTimersByTimeAsync(20) : flushPromises())

async function show(render) {
  const wrapper = mount({ render }, { attachTo: document.body })
  onTestFinished(() => wrapper.unmount())
  await settle()
}

const names = Array.from({ length: 60 }, (_, at) => `Name ${at + 1}`)
const rowsOf = (length) => Array.from({ length }, (_, at) => ({ id: at + 1 }))
const table = { label: 'Rows', rowKey: 'id', columns: [{ key: 'id', label: 'Id' }] }

describe.each(
  Object.keys(drivers).flatMap((name) => ['real', 'fake'].map((timers) => [name, timers])),
)('%s, with %s timers', (name, timers) => {
  async function act(action, ...args) {
    await drivers[name][action](...args)
    await settle()
  }

  beforeEach(() => {
    vi.spyOn(console, 'error').mockClear()
    if (timers === 'fake') vi.useFakeTimers()
  })
  afterEach(() => {
    vi.useRealTimers()
    expect(console.error).not.toHaveBeenCalled()
  })

  test.each(Object.entries(kinds))('a %s opens, and closes by Escape', async (_name, kind) => {
    await show(() => kind.render(() => h('p', 'Inside')))
    const trigger = one('button:not([tabindex="-1"]), [role=combobox]') ?? one('button')
    const openCount = () => all('[data-layer-host], [aria-expanded=true]').length
    if (kind.opensBy !== 'hover') trigger.focus()
    await act(kind.opensBy ?? 'click', one('[aria-haspopup=dialog]') ?? trigger)
    await vi.waitFor(() => expect(openCount()).toBeGreaterThan(0))

    await act('escape')
    expect(openCount()).toBe(0)
    expect(one('[inert]')).toBeNull()
  })

  test('a dialog closes by its button', async () => {
    await show(() => kinds.dialog.render(() => 'Inside'))
    await act('click', one('button'))
    await act('click', one('[role=dialog] button'))
    expect(one('[role=dialog]')).toBeNull()
  })

  test('a menu runs the chosen entry', async () => {
    const onSelect = vi.fn()
    const items = [{ label: 'Rename' }, { label: 'Delete', onSelect }]
    await show(() => h(VibeDropdownMenu, { items }, { trigger: () => h('button', 'Actions') }))
    await act('click', one('button'))
    await act('click', withText('[role=menuitem]', 'Delete'))
    expect(onSelect).toHaveBeenCalledOnce()
    expect(one('[role=menu]')).toBeNull()
  })

  async function showControl(control, props) {
    const changed = vi.fn()
    await show(() => h(control, { 'aria-label': 'It', 'onUpdate:modelValue': changed, ...props }))
    return changed
  }

  test('a select of 60 draws every row', async () => {
    const changed = await showControl(VibeSelect, { options: names })
    await act('click', one('[role=combobox]'))
    expect(texts('[role=option]')).toEqual(names)
    await act('click', withText('[role=option]', 'Name 60'))
    expect(changed.mock.calls).toEqual([['Name 60']])
  })

  test('a combobox filters, and takes a choice', async () => {
    const changed = await showControl(VibeCombobox, { options: names })
    await act('type', one('[role=combobox]'), '42')
    expect(texts('[role=option]')).toEqual(['Name 42'])
    await act('click', one('[role=option]'))
    expect(changed).toHaveBeenLastCalledWith('Name 42')
  })

  test('a date picker takes a day', async () => {
    const changed = await showControl(VibeDatePicker, { defaultValue: '2030-06-12' })
    await act('click', one('button[aria-haspopup]'))
    await act('click', withText('[role=grid] :is(button, [role=button])', '20'))
    expect(changed).toHaveBeenLastCalledWith('2030-06-20')
  })

  test('an upload takes a file', async () => {
    const changed = await showControl(VibeFileUpload, { multiple: true })
    await act('upload', one('[type=file]'), new File(['text'], 'notes.txt', { type: 'text/plain' }))
    expect(changed.mock.lastCall[0].map((file) => file.name)).toEqual(['notes.txt'])
  })

  test('a form refuses an empty field, and then submits', async () => {
    const onSubmit = vi.fn()
    await show(() =>
      h(VibeForm, { onSubmit }, () => [
        h(VibeFormField, { name: 'city', label: 'City', required: true }, () => h(VibeInput)),
        h('button', { type: 'submit' }, 'Save'),
      ]),
    )
    await act('click', one('[type=submit]'))
    expect(one('input').getAttribute('aria-invalid')).toBe('true')
    expect(onSubmit).not.toHaveBeenCalled()

    await act('type', one('input'), 'Accra')
    await act('click', one('[type=submit]'))
    expect(onSubmit.mock.lastCall[0]).toEqual({ city: 'Accra' })
  })

  test('a data table sorts and pages', async () => {
    await show(() => h(VibeDataTable, { ...table, rows: rowsOf(5), defaultQuery: { pageSize: 2 } }))
    await act('click', one('th button'))
    await act('click', one('th button'))
    expect(texts('tbody tr')).toEqual(['5', '4'])
    await act('click', one('nav [aria-label*=Next]'))
    expect(texts('tbody tr')).toEqual(['3', '2'])
  })

  test('a virtual table draws its first rows', async () => {
    await show(() => h(VibeDataTable, { ...table, rows: rowsOf(1000), virtual: true }))
    expect(texts('tbody tr').filter(Boolean).slice(0, 3)).toEqual(['1', '2', '3'])
    expect(all('tbody tr').length).toBeLessThan(200)
  })

  test('a toast shows, and is dismissed', async () => {
    await show(() => h('button', { onClick: () => useToast().success('Saved') }))
    await act('click', one('button'))
    await vi.waitFor(() => expect(one('[data-slot=toast]').textContent).toContain('Saved'))
    await act('click', one('[data-slot=toast] button'))
    await vi.waitFor(() => expect(one('[data-slot=toast]')).toBeNull())
  })

  test('useModal gives the answer', async () => {
    const answer = useModal().confirm({ title: 'Sure?', confirmLabel: 'Yes' })
    await settle()
    await act('click', withText('[role=alertdialog] button', 'Yes'))
    expect(await answer).toBe(true)
    expect(one('[role=alertdialog]')).toBeNull()
  })

  if (timers === 'real') return

  test('a tooltip waits for its delay, and a toast expires', async () => {
    await show(() => h(VibeTooltip, { text: 'Hint', delay: 5000 }, () => h('button')))
    // A tooltip shows at once just after another.
    await vi.advanceTimersByTimeAsync(1000)
    useToast()('Saved', { duration: 3000 })
    await act('hover', one('button'))
    await vi.advanceTimersByTimeAsync(100)
    expect([one('[role=tooltip]'), texts('[data-slot=toast]')]).toEqual([null, ['Saved']])
    await vi.advanceTimersByTimeAsync(5000)
    expect(texts('[role=tooltip]')).toEqual(['Hint'])
    expect(one('[data-slot=toast]')).toBeNull()
  })
})
