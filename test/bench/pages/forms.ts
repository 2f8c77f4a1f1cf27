import {
  SelectContent,
  SelectItem,
  SelectItemText,
  SelectPortal,
  SelectRoot,
  SelectTrigger,
  SelectValue,
  SelectViewport,
} from 'radix-vue'
import { createApp, h } from 'vue'
import { VibeCombobox } from '@/components/vibe/combobox'
import { VibeForm, VibeFormField } from '@/components/vibe/form'
import { VibeInput } from '@/components/vibe/input'
import { VibeSelect } from '@/components/vibe/select'

const optionsOf = (count) =>
  Array.from({ length: count }, (_, index) => ({ value: `v${index}`, label: `Option ${index}` }))

/** Lets pending renders run and lays the page out. It waits for no frame, which would round times to 16 ms. */
async function rendered() {
  await new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel()
    port1.onmessage = resolve
    port2.postMessage(null)
  })
  document.body.getBoundingClientRect()
}

async function withApp(app, use) {
  app.mount('#app')
  await new Promise((resolve) => setTimeout(resolve, 50))
  globalThis.gc()
  const result = await use(document.querySelector('#app :is(input, button)'))
  app.unmount()
  return result
}

/** The time from an action until an option that starts with `text` is on the page. */
async function timeUntil(text, act) {
  const start = performance.now()
  act()
  do await rendered()
  while (
    ![...document.querySelectorAll('[role=option]')].some((each) =>
      each.textContent.startsWith(text),
    )
  )
  return performance.now() - start
}

const press = (element, key) =>
  element.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }))

function type(input, text) {
  input.value = text
  input.dispatchEvent(new Event('input', { bubbles: true }))
}

export function openAndFilter(count) {
  const options = optionsOf(count)
  return withApp(createApp({ render: () => h(VibeCombobox, { options }) }), async (input) => {
    input.focus()
    const opening = await timeUntil('Option 0', () => press(input, 'ArrowDown'))
    return opening + (await timeUntil('Option 90', () => type(input, 'n 9')))
  })
}

const stockSelect = (options) =>
  h(SelectRoot, () => [
    h(SelectTrigger, () => h(SelectValue)),
    h(SelectPortal, () =>
      h(SelectContent, { position: 'popper', class: 'max-h-72' }, () =>
        h(SelectViewport, () =>
          options.map(({ value, label }) =>
            h(SelectItem, { key: value, value }, () => h(SelectItemText, () => label)),
          ),
        ),
      ),
    ),
  ])

export function openSelect(kind, count) {
  const options = optionsOf(count)
  const render = () => (kind === 'vibe' ? h(VibeSelect, { options }) : stockSelect(options))
  return withApp(createApp({ render }), (button) => {
    button.focus()
    return timeUntil('Option 0', () => press(button, 'Enter'))
  })
}

/** How many fields render again for one keystroke, with every field's error on show. */
export function fieldsRenderedByAKey() {
  const field = (_, index) =>
    h(VibeFormField, { name: `f${index}`, required: true }, () => h(VibeInput))
  const app = createApp({ render: () => h(VibeForm, () => Array.from({ length: 200 }, field)) })
  const fields = new Set()
  app.mixin({
    updated() {
      const element = this.$el.closest?.('.vibe-field')
      if (element) fields.add(element)
    },
  })

  return withApp(app, async (input) => {
    input.form.requestSubmit()
    await rendered()
    fields.clear()
    type(input, 'a')
    await rendered()
    return fields.size
  })
}
