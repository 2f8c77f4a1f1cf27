import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h, KeepAlive, ref, render, shallowRef } from 'vue'
import { mount, settle, takeWarnings } from '#test/browser'
import { VibeCalendar } from '@/components/vibe/calendar'
import { VibeCheckbox, VibeCheckboxGroup } from '@/components/vibe/checkbox'
import { VibeCombobox } from '@/components/vibe/combobox'
import { ControlSizes } from '@/components/vibe/control'
import { VibeDatePicker, VibeDateRangePicker } from '@/components/vibe/date-picker'
import { VibeField } from '@/components/vibe/field'
import { VibeFileUpload } from '@/components/vibe/file-upload'
import { VibeForm, VibeFormField } from '@/components/vibe/form'
import { VibeInput } from '@/components/vibe/input'
import { VibeInputGroup } from '@/components/vibe/input-group'
import { VibeLabel } from '@/components/vibe/label'
import { VibeMultiSelect } from '@/components/vibe/multi-select'
import { VibeNativeSelect } from '@/components/vibe/native-select'
import { VibeNumberField } from '@/components/vibe/number-field'
import { VibePasswordInput } from '@/components/vibe/password-input'
import { VibePinInput } from '@/components/vibe/pin-input'
import { VibeRadioGroup } from '@/components/vibe/radio-group'
import { VibeRangeCalendar } from '@/components/vibe/range-calendar'
import { VibeRating } from '@/components/vibe/rating'
import { VibeSearchBar } from '@/components/vibe/search-bar'
import { VibeSelect } from '@/components/vibe/select'
import { VibeSlider } from '@/components/vibe/slider'
import { VibeSwitch } from '@/components/vibe/switch'
import { VibeTagsInput } from '@/components/vibe/tags-input'
import { VibeTextarea } from '@/components/vibe/textarea'
import { VibeToggle } from '@/components/vibe/toggle'
import { VibeToggleGroup } from '@/components/vibe/toggle-group'
import { useAffordances } from '@/composables/use-affordances'

const options = ['a', 'b']
const file = new File(['b'], 'b.txt')

/**
 * For each control: the keys that enter `value` once it has focus, what a form then submits, and a
 * different value, `other`, with what that submits. `isBoxed` controls share the input's box.
 * `told` finds what tells a screen reader of `readonly`, where the role has no such state.
 */
const text = { keys: 'b', value: 'b', data: ['b'], other: 'a', otherData: ['a'], isBoxed: true }
const unavailable = '[aria-disabled=true]'
const flag = { keys: ' ', value: true, data: ['on'], other: false, otherData: [], empty: false }
const one = { ...text, props: { options }, empty: null }
const many = {
  props: { options },
  value: ['a', 'b'],
  data: ['a', 'b'],
  other: ['b'],
  otherData: ['b'],
  empty: [],
}

const date = {
  props: { defaultMonth: '2030-06' },
  value: '2030-06-12',
  data: ['2030-06-12'],
  other: '2030-06-20',
  otherData: ['2030-06-20'],
  empty: null,
}
const range = {
  ...date,
  value: { start: '2030-06-12', end: '2030-06-14' },
  data: ['2030-06-12', '2030-06-14'],
  other: { start: '2030-06-01', end: '2030-06-02' },
  otherData: ['2030-06-01', '2030-06-02'],
}

const pressDays =
  (...days) =>
  async (root) => {
    for (const day of days) await userEvent.click(root.querySelector(`[data-date="${day}"]`))
  }

const controls = [
  [VibeInput, { ...text, empty: '' }],
  [VibeTextarea, { ...text, empty: '', isBoxed: false }],
  [VibePasswordInput, { ...text, empty: '', isBoxed: false }],
  [VibeCheckbox, flag],
  [VibeSwitch, flag],
  [VibeCheckboxGroup, { ...many, keys: ' {Tab} ' }],
  [VibeRadioGroup, { ...one, keys: '{ArrowDown}', isBoxed: false }],
  [VibeNativeSelect, one],
  [VibeSearchBar, { ...text, empty: '' }],
  [
    VibeNumberField,
    { ...text, keys: '7', value: 7, data: ['7'], other: 1.5, otherData: ['1.5'], empty: null },
  ],
  [
    VibePinInput,
    {
      props: { length: 2 },
      keys: '12',
      value: '12',
      data: ['12'],
      other: '34',
      otherData: ['34'],
      empty: '',
    },
  ],
  [VibeTagsInput, { ...many, props: {}, keys: 'a,b,', isBoxed: true }],
  [VibeToggle, { ...flag, told: unavailable }],
  [VibeToggleGroup, { ...one, keys: '{End} ', isBoxed: false, told: unavailable }],
  [
    VibeSlider,
    {
      keys: '{End}',
      value: 100,
      data: ['100'],
      other: 5,
      otherData: ['5'],
      empty: 0,
      isNeverBlank: true,
    },
  ],
  [
    VibeRating,
    {
      keys: '{ArrowRight}',
      value: 2,
      data: ['2'],
      other: 5,
      otherData: ['5'],
      empty: null,
      told: '[role=img]',
    },
  ],
  [
    VibeFileUpload,
    {
      keys: (root) => userEvent.upload(semantic(root), file),
      value: [file],
      data: ['b.txt'],
      other: [new File([], 'a.txt')],
      otherData: ['a.txt'],
      told: unavailable,
      empty: [],
    },
  ],
  [VibeSelect, { ...one, keys: 'b{Enter}' }],
  [VibeCombobox, { ...one, keys: 'b{Enter}' }],
  [VibeMultiSelect, { ...many, keys: 'a{Enter}b{Enter}{Escape}', isBoxed: true }],
  [VibeCalendar, { ...date, keys: pressDays('2030-06-12') }],
  [VibeRangeCalendar, { ...range, keys: pressDays('2030-06-12', '2030-06-14') }],
  [VibeDatePicker, { ...date, keys: '6/12/2030', isBoxed: true }],
  [VibeDateRangePicker, { ...range, keys: '6/12/2030-6/14/2030', isBoxed: true }],
].map(([component, row]) => ({ name: component.__name, component, ...row }))

const submitted = (form) => new FormData(form).getAll('x').map((entry) => entry.name ?? entry)
const semantic = (root) => root.querySelector('[data-control]')
const hasFocus = (root) => semantic(root).contains(root.getRootNode().activeElement)

/** What the user can see of a control's value. */
const shown = (form) => [
  [...form.querySelectorAll('button, li, [data-chip], [aria-selected=true], .vibe-field-error')]
    .map((each) => each.textContent)
    .join(''),
  ...[...form.querySelectorAll('input, select, textarea, [aria-pressed]')]
    .filter((each) => each.type !== 'hidden')
    .map((each) => [each.value, each.checked, each.ariaPressed].join()),
]

/** Everything to press, but for what only looks around: a calendar's header and a password's eye. */
const pressable = (root) =>
  [root, ...root.querySelectorAll('input, select, textarea, button')].filter(
    (each) =>
      each.checkVisibility() &&
      !each.matches(
        '[data-slot=calendar-header] *, [data-date]:not([data-date$="06-10"]), [data-slot=input-group-button]',
      ),
  )

/** Mounts in a shadow root that has the page's styles. */
function mountInShadow(node) {
  const host = document.body.appendChild(document.createElement('div'))
  const shadow = host.attachShadow({ mode: 'open' })
  shadow.append(...[...document.querySelectorAll('style')].map((each) => each.cloneNode(true)))
  const container = shadow.appendChild(document.createElement('div'))
  render(node, container)
  onTestFinished(() => {
    render(null, container)
    host.remove()
  })
  return container.firstElementChild
}

describe.each(controls)(
  '$name',
  ({
    component,
    props,
    keys,
    value,
    data,
    other,
    otherData,
    empty,
    isBoxed,
    isNeverBlank,
    told,
  }) => {
    const control = (more) => h(component, { ...props, ...more })
    const enter = (root) => (typeof keys === 'string' ? userEvent.keyboard(keys) : keys(root))

    test('works with v-model', async () => {
      const model = shallowRef(empty)
      const form = await mount(() =>
        h(
          'form',
          control({
            'name': 'x',
            'modelValue': model.value,
            'onUpdate:modelValue': (next) => (model.value = next),
          }),
        ),
      )
      const blank = shown(form)

      await userEvent.tab()
      await enter(form)
      await expect.poll(() => model.value).toEqual(value)

      model.value = other
      await expect.poll(() => submitted(form)).toEqual(otherData)
      form.reset()
      await expect.poll(() => model.value).toEqual(empty)
      await expect.poll(() => shown(form)).toEqual(blank)
    })

    test('blocks, submits and resets in a plain form', async () => {
      const onSubmit = vi.fn((event) => event.preventDefault())
      const form = await mount(() =>
        h('form', { onSubmit }, control({ name: 'x', required: true })),
      )
      const blank = [shown(form), submitted(form)]

      if (isNeverBlank) await userEvent.tab()
      else form.requestSubmit()
      expect(onSubmit).not.toHaveBeenCalled()
      await expect.poll(() => hasFocus(form)).toBe(true)

      await enter(form)
      await expect.poll(() => submitted(form)).toEqual(data)
      expect([...new Set(new FormData(form).keys())]).toEqual(['x'])
      form.requestSubmit()
      expect(onSubmit).toHaveBeenCalledOnce()

      form.reset()
      await expect.poll(() => [shown(form), submitted(form)]).toEqual(blank)
    })

    test('submits its default, keeps it through a reset, and submits nothing unnamed', async () => {
      const form = await mount(() =>
        h('form', [control({ name: 'x', defaultValue: value }), control({ defaultValue: value })]),
      )
      const before = shown(form)

      form.reset()
      await settle()

      expect(submitted(form)).toEqual(data)
      expect([...new FormData(form)]).toHaveLength(data.length)
      expect(shown(form)).toEqual(before)
    })

    test('when disabled, or in a disabled fieldset, it is out of reach and out of the form', async () => {
      const form = await mount(() =>
        h('form', [
          control({ name: 'x', defaultValue: value, disabled: true }),
          control({ name: 'x', required: true, disabled: true }),
          h('fieldset', { disabled: true }, control({ name: 'x', defaultValue: value })),
          h('button'),
        ]),
      )

      await userEvent.tab()

      expect(form.lastChild).toHaveFocus()
      expect([submitted(form), form.checkValidity()]).toEqual([[], true])
    })

    test('when read-only, it takes focus and is submitted, and no input changes it', async () => {
      const onUpdate = vi.fn()
      const form = await mount(() =>
        h('form', { onSubmit: (event) => event.preventDefault() }, [
          h('input', { value: '1,2' }),
          control({
            'name': 'x',
            'defaultValue': other,
            'readonly': true,
            'onUpdate:modelValue': onUpdate,
          }),
        ]),
      )
      const root = form.lastElementChild
      const before = shown(form)
      const expectNoChange = async () => {
        await settle()
        expect([shown(form), submitted(form), onUpdate.mock.calls]).toEqual([before, otherData, []])
        expect(document.querySelector('[role=listbox], [role=dialog], select:open')).toBeNull()
      }
      expect(form.querySelector(told ?? '[readonly], [aria-readonly=true]')).not.toBeNull()

      await userEvent.tab()
      await userEvent.copy()
      await userEvent.tab()
      expect(hasFocus(form)).toBe(true)
      await userEvent.paste()
      await expectNoChange()

      for (const each of [
        '{ArrowDown}',
        '{ArrowLeft}{Delete}',
        ' ',
        '{Enter}',
        '{Home}{Backspace}{Escape}',
        '{Alt>}{ArrowDown}{/Alt}',
      ]) {
        // A calendar's first tab stop turns the month, which it may.
        root.querySelector('[data-date][tabindex="0"]')?.focus()
        await userEvent.keyboard(each)
        await expectNoChange()
      }
      await enter(form)
      await expectNoChange()
      for (const each of pressable(root)) {
        await userEvent.click(each, { force: true })
        await expectNoChange()
      }
    })

    test('when read-only, it does not block a form, and works again afterwards', async () => {
      const [model, isReadonly] = [shallowRef(empty), shallowRef(true)]
      const onSubmit = vi.fn()
      const form = await mount(() =>
        h(VibeForm, { onSubmit }, () =>
          h(VibeFormField, { name: 'x', required: true }, () =>
            control({
              'readonly': isReadonly.value,
              'modelValue': model.value,
              'onUpdate:modelValue': (next) => (model.value = next),
            }),
          ),
        ),
      )
      form.requestSubmit()
      await expect.poll(() => onSubmit).toHaveBeenCalledOnce()

      isReadonly.value = false
      await userEvent.tab()
      await enter(form)
      await expect.poll(() => model.value).toEqual(value)
    })

    test('when read-only, it follows its owner and a reset', async () => {
      const model = shallowRef(value)
      const form = await mount(() =>
        h(
          'form',
          control({
            'name': 'x',
            'readonly': true,
            'modelValue': model.value,
            'onUpdate:modelValue': (next) => (model.value = next),
          }),
        ),
      )
      const before = shown(form)

      model.value = other
      await expect.poll(() => submitted(form)).toEqual(otherData)
      form.reset()
      await expect
        .poll(() => [model.value, submitted(form), shown(form)])
        .toEqual([value, data, before])
    })

    test('announces `invalid`, and warns of a v-model that it does not have', async () => {
      const models = ['checked', 'pressed', 'value']
      const listeners = Object.fromEntries(models.map((each) => [`onUpdate:${each}`, () => {}]))
      const form = await mount(() => h('form', control({ invalid: true, ...listeners })))

      expect(semantic(form)).toHaveAttribute('aria-invalid', 'true')
      expect(takeWarnings()).toEqual(
        models.map((each) => expect.stringContaining(`no v-model:${each} here`)),
      )
    })

    test('takes `null` for a value and for its options', async () => {
      const form = await mount(() =>
        h('form', [
          control({ name: 'x' }),
          h(
            'div',
            control({ name: 'y', modelValue: null, ...(props?.options && { options: null }) }),
          ),
        ]),
      )

      const entries = (name) => new FormData(form).getAll(name).map((each) => each.name ?? each)
      expect(entries('y')).toEqual(entries('x'))
    })

    test('blocks, submits and resets in a shadow root', async () => {
      const onSubmit = vi.fn((event) => event.preventDefault())
      const form = mountInShadow(h('form', { onSubmit }, control({ name: 'x', required: true })))
      await settle()
      const blank = [shown(form), submitted(form)]

      if (isNeverBlank) await userEvent.tab()
      else form.requestSubmit()
      await expect.poll(() => hasFocus(form)).toBe(true)
      await enter(form)
      await expect.poll(() => submitted(form)).toEqual(data)
      expect(onSubmit).not.toHaveBeenCalled()

      form.reset()
      await expect.poll(() => [shown(form), submitted(form)]).toEqual(blank)
    })

    test('keeps its value while KeepAlive shows a page with the same control', async () => {
      const pages = [value, other].map((defaultValue) => ({
        render: () => h('div', control({ name: 'x', defaultValue })),
      }))
      const at = shallowRef(0)
      const form = await mount(() =>
        h(
          'form',
          h(KeepAlive, () => h(pages[at.value] ?? 'p')),
        ),
      )
      const before = shown(form)

      for (const [index, expected] of [
        [1, otherData],
        [-1, []],
        [0, data],
      ]) {
        at.value = index
        await expect.poll(() => submitted(form)).toEqual(expected)
      }
      expect(shown(form)).toEqual(before)
    })

    test('binds itself inside VibeForm', async () => {
      const onSubmit = vi.fn()
      const api = ref()
      const form = await mount(() =>
        h(VibeForm, { ref: api, onSubmit }, () => [
          h(VibeFormField, { name: 'x', label: 'Answer', hint: 'Hint', required: true }, () =>
            control(),
          ),
          h('button', 'Send'),
        ]),
      )
      const blank = shown(form)
      expect(semantic(form)).toHaveAccessibleName(/^Answer/)

      if (isNeverBlank) api.value.setErrors({ x: 'This field is required.' })
      else form.requestSubmit()
      await expect.poll(() => hasFocus(form)).toBe(true)
      expect(semantic(form)).toHaveAccessibleDescription(/This field is required. Hint/)
      expect(semantic(form)).toHaveAttribute('aria-invalid', 'true')

      await enter(form)
      await page.getByText('Send').click()
      await expect.poll(() => onSubmit.mock.calls[0]?.[0]).toEqual({ x: value })
      expect(semantic(form)).not.toHaveAttribute('aria-invalid')
      expect([api.value.touched, submitted(form)]).toEqual([{ x: true }, data])

      api.value.setValue('x', other)
      await expect.poll(() => submitted(form)).toEqual(otherData)
      api.value.reset()
      await expect.poll(() => shown(form)).toEqual(blank)
    })

    if (isBoxed) {
      test("a user's classes replace its text size and corners, and keep its colour", async () => {
        const root = await mount(() =>
          h('div', { style: 'color: red' }, [
            control(),
            control({ class: 'rounded-none text-xl' }),
          ]),
        )
        const [plain, own] = [...root.querySelectorAll('[data-control]')].map((each) =>
          getComputedStyle(each),
        )

        expect([own.fontSize, own.color]).toEqual(['20px', plain.color])
        expect(getComputedStyle(root.lastElementChild).borderRadius).toBe('0px')
      })

      test('has the height, corners, ring and error edge of an input', async () => {
        const looks = ControlSizes.map((size) => ({ size, invalid: size === 'lg' }))
        const root = await mount(() =>
          h(
            'div',
            looks.flatMap((look) => [h(VibeInput, look), control(look)]),
          ),
        )
        await userEvent.tab()

        const boxes = [...root.querySelectorAll('.rounded-control')].map((box) => {
          ;(semantic(box) ?? box).focus()
          const { height, borderRadius, borderColor, outline, fontSize } = getComputedStyle(box)
          return { height, borderRadius, borderColor, outline, fontSize }
        })

        expect([boxes[1], boxes[3], boxes[5]]).toEqual([boxes[0], boxes[2], boxes[4]])
      })
    }
  },
)

test.each(
  Object.entries({
    size: [
      ...controls.filter(({ isBoxed }) => isBoxed).map(({ component }) => component),
      ...[VibeTextarea, VibePinInput, VibeSwitch, VibeToggle, VibeToggleGroup, VibeRating],
      ...[VibeLabel, VibeInputGroup, VibePasswordInput],
    ],
    variant: [VibeCheckbox, VibeCheckboxGroup, VibeRadioGroup, VibeToggle, VibeToggleGroup],
    orientation: [VibeField, VibeCheckboxGroup, VibeRadioGroup, VibeToggleGroup, VibeSlider],
    weekStartsOn: [VibeCalendar, VibeRangeCalendar, VibeDatePicker, VibeDateRangePicker],
  }).flatMap(([prop, components]) => components.map((each) => [each.__name, prop, each])),
)('%s warns of an unknown %s', async (_, prop, component) => {
  await mount(() => h(component, { [prop]: 'odd' }))

  expect(takeWarnings()).toEqual([expect.stringContaining(`Unknown ${prop} "odd"`)])
})

test("in a shadow root, a toggle group's tab stop follows the focus", async () => {
  const root = mountInShadow(h('div', [h(VibeToggleGroup, { options }), h('button')]))

  await userEvent.keyboard('{Tab}{ArrowRight}')

  expect([...root.firstChild.children].map((each) => each.tabIndex)).toEqual([-1, 0])
})

test('in a shadow root, affordances know of a focus that came before them', async () => {
  const isFocusable = ref(false)
  const root = mountInShadow(
    h({
      setup() {
        const button = ref()
        const { state } = useAffordances(button, () => ({ isFocusable: isFocusable.value }))
        return () => h('button', { ref: button }, state.value.join())
      },
    }),
  )

  await userEvent.tab()
  isFocusable.value = true

  await expect.poll(() => root.textContent).toBe('focused')
})

test.each([VibeCombobox, VibeMultiSelect, VibeDatePicker])(
  "$__name's popup closes when it turns read-only, or KeepAlive puts it away",
  async (component) => {
    const [readonly, isShown] = [ref(false), ref(true)]
    const Page = { render: () => h(component, { readonly: readonly.value }) }
    const root = await mount(() =>
      h(
        'div',
        h(KeepAlive, () => h(isShown.value ? Page : 'p')),
      ),
    )
    const popup = () => document.querySelector('[role=listbox], [role=dialog]')

    for (const flag of [readonly, isShown]) {
      semantic(root).focus()
      await userEvent.keyboard('{Alt>}{ArrowDown}{/Alt}')
      await expect.poll(popup).not.toBeNull()
      flag.value = !flag.value
      await expect.poll(popup).toBeNull()
      flag.value = !flag.value
      await settle()
      expect(popup()).toBeNull()
    }
  },
)
