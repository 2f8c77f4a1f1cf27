import { expect, test } from 'vitest'
import { h, nextTick, ref } from 'vue'
import { mount, takeWarnings } from '#test/browser'
import { checkModel, checkValues } from '@/lib/warn'

const Part = {
  props: ['size', 'open'],
  emits: ['update:open'],
  setup(props) {
    checkValues(props, { size: ['sm', 'md'] })
    checkModel('v-model:open')
    return () => h('p')
  },
}

test('an unknown value is named with the known ones, whenever it arrives', async () => {
  const size = ref()
  await mount(() => h(Part, { size: size.value }))
  for (const each of ['sm', null, 'huge']) {
    size.value = each
    await nextTick()
  }
  expect(takeWarnings()).toEqual(['[Vue warn]: [vibe] Unknown size "huge". Use one of: sm, md.'])
})

test.each([
  ['onUpdate:visible', ['[Vue warn]: [vibe] There is no v-model:visible here. Use v-model:open.']],
  ['onUpdate:modelValue', ['[Vue warn]: [vibe] There is no v-model here. Use v-model:open.']],
  ['onUpdate:open', []],
  ['onClick', []],
])('the listener %s gives %j', async (listener, warnings) => {
  await mount(() => h(Part, { [listener]: () => {} }))
  expect(takeWarnings()).toEqual(warnings)
})
