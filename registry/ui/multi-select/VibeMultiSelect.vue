<script setup lang="ts" generic="Value extends string | number = string">
import { computed, shallowRef, useTemplateRef, watch } from 'vue'
import { controlTextVariants } from '@/components/vibe/control'
import { toggleInList, VibeFieldValue } from '@/components/vibe/control-value'
import type { ChoiceOption } from '@/components/vibe/control-value'
import { VibeFieldChips, VibeFieldFrame } from '@/components/vibe/field'
import {
  onSearchKeydown,
  optionSearchWords,
  useOptionList,
  useOptions,
  useOptionSearch,
  VibeOptionScope,
  VibeOptionSearch,
} from '@/components/vibe/option-list'
import type { ListOption, OptionList } from '@/components/vibe/option-list'
import { VibeSpinner } from '@/components/vibe/spinner'
import { cn } from '@/lib/cn'
import { isComposing, joinIds, useFormControl } from '@/lib/form-control'
import type { FormControlProps } from '@/lib/form-control'
import { useLabels } from '@/lib/labels'
import type { VibeMultiSelectProps } from './types'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeMultiSelectProps<Value>>(), {
  debounce: 200,
  size: 'md',
})

const emit = defineEmits<{
  /** An option was chosen or removed. */
  'update:modelValue': [value: Value[]]
}>()

defineSlots<{
  /** `VibeOption` and `VibeOptionGroup` parts. */
  default?: () => unknown
  /** What a row from `options` shows. */
  option?: (props: { option: ChoiceOption<Value> }) => unknown
}>()

const word = useLabels(
  'multi-select',
  { ...optionSearchWords, remove: 'Remove {label}', chosen: 'Chosen: {labels}' },
  props,
)

const typed = shallowRef('')
const chips = useTemplateRef('chips')
const element = useTemplateRef<HTMLInputElement>('input')
const { value, id, attrs, native, labelId, error, leave, focus } = useFormControl<Value[]>({
  props: props as FormControlProps<Value[]>,
  emit,
  element,
  empty: [],
  problem: () => (typed.value.trim() ? word('notInList') : undefined),
  onLeave,
  onReset: () => (typed.value = ''),
})

const { options: all, reorder } = useOptions(() => props.options ?? [])
const list: OptionList<Value> = useOptionList({
  options: offered,
  chosen: () => value.value,
  autoHighlight,
  onOpen: reorder,
  onChoose: choose,
})
const search = useOptionSearch(props, all, () => typed.value, list.isOpen)
const isFull = computed(() => value.value.length >= (props.max ?? Infinity))
const labels = computed(() => value.value.map(search.labelOf))

watch(
  () => props.readonly,
  () => {
    list.close()
    typed.value = ''
  },
)

function offered(): ListOption<Value>[] {
  const results = search.results.value
  if (!isFull.value) return results
  return results.map((each) =>
    value.value.includes(each.value) ? each : { ...each, disabled: true },
  )
}

function autoHighlight(): boolean {
  return !!typed.value && !search.status.value
}

function choose(option: ListOption<Value>): void {
  search.remember(option)
  list.moveTo(list.options.value.indexOf(option))
  value.value = toggleInList(value.value, option.value)
  typed.value = ''
}

function onLeave(): void {
  list.close()
}

function onInput(event: Event): void {
  typed.value = (event.target as HTMLInputElement).value
  list.open()
  list.clearHighlight()
}

function onKeydown(event: KeyboardEvent): void {
  if (props.readonly || isComposing(event)) return
  chips.value?.onInputKeydown(event)
  onSearchKeydown(event, list)
}

defineExpose({ focus })
</script>

<template>
  <VibeFieldFrame
    :size
    :error
    growing
    :class="cn('vibe-multi-select pe-9', props.class)"
    data-slot="multi-select"
    @focusout="leave"
  >
    <VibeOptionScope>
      <template #options><slot /></template>
      <VibeFieldChips
        ref="chips"
        :labels
        :name-remove="(label) => word('remove', { label })"
        :readonly
        :disabled="native.disabled"
        @remove="value = value.filter((_, index) => index !== $event)"
        @exit="focus"
      />
      <input
        ref="input"
        autocomplete="off"
        spellcheck="false"
        aria-autocomplete="list"
        :value="typed"
        :placeholder="value.length > 0 ? undefined : placeholder"
        :readonly
        :required="native.required && value.length === 0"
        :aria-required="native.required || undefined"
        :disabled="native.disabled"
        :class="cn(controlTextVariants(), 'min-w-12 [[data-chip]~&]:ps-1')"
        v-bind="{ ...list.ownerAttrs.value, ...attrs }"
        :aria-describedby="joinIds(`${id}-chosen`, attrs['aria-describedby'])"
        @input="onInput"
        @keydown="onKeydown"
        @click="readonly || list.openByPointer()"
      />
      <span :id="`${id}-chosen`" aria-live="polite" class="sr-only">{{
        labels.length > 0 ? word('chosen', { labels: labels.join(', ') }) : ''
      }}</span>
      <VibeOptionSearch
        v-if="!readonly"
        :list
        :search
        :word
        multiple
        :labelled-by="labelId"
        :disabled="native.disabled"
        @focus="focus"
      >
        <template v-if="$slots.option" #option="row"><slot name="option" v-bind="row" /></template>
        <template #loading><VibeSpinner aria-hidden="true" /></template>
      </VibeOptionSearch>
      <VibeFieldValue :value v-bind="native" :required="false" />
    </VibeOptionScope>
  </VibeFieldFrame>
</template>
