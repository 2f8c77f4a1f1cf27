<script setup lang="ts" generic="Value extends string | number = string">
import { computed, shallowRef, useTemplateRef, watch } from 'vue'
import { controlTextVariants } from '@/components/vibe/control'
import { VibeFieldValue } from '@/components/vibe/control-value'
import type { ChoiceOption } from '@/components/vibe/control-value'
import { VibeFieldFrame } from '@/components/vibe/field'
import {
  foldText,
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
import { isComposing, useFormControl } from '@/lib/form-control'
import { useLabels } from '@/lib/labels'
import type { VibeComboboxProps } from './types'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeComboboxProps<Value>>(), { debounce: 200, size: 'md' })

const emit = defineEmits<{
  /** An option was chosen, or the text no longer stands for one. */
  'update:modelValue': [value: Value | null]
}>()

defineSlots<{
  /** `VibeOption` and `VibeOptionGroup` parts. */
  default?: () => unknown
  /** What a row from `options` shows. */
  option?: (props: { option: ChoiceOption<Value> }) => unknown
}>()

const word = useLabels('combobox', optionSearchWords, props)

/** What has been typed since the last choice. Without it, the input shows the chosen label. */
const typed = shallowRef<string>()

const element = useTemplateRef<HTMLInputElement>('input')
const { value, attrs, native, labelId, error, leave, focus } = useFormControl<Value | null>({
  props,
  emit,
  element,
  empty: null,
  problem,
  onLeave: settle,
  onReset: () => (typed.value = undefined),
})

const { options: all, reorder } = useOptions(() => props.options ?? [])
const list: OptionList<Value> = useOptionList({
  options: offered,
  chosen: () => (value.value === null ? [] : [value.value]),
  autoHighlight,
  onOpen: reorder,
  onChoose: choose,
})
const search = useOptionSearch(props, all, () => typed.value ?? '', list.isOpen)
const label = computed((): string => (value.value === null ? '' : search.labelOf(value.value)))
const isUnmatched = computed(
  (): boolean => !props.allowCustom && !!typed.value?.trim() && typed.value !== label.value,
)

// A value from outside replaces the text.
watch(value, (next) => {
  if (next !== null && next !== typed.value) typed.value = undefined
})

watch(
  () => props.readonly,
  () => {
    list.close()
    typed.value = undefined
  },
)

function problem(): string | undefined {
  return isUnmatched.value ? word('notInList') : undefined
}

function offered(): ListOption<Value>[] {
  return search.results.value
}

function autoHighlight(): boolean {
  return !props.allowCustom && !!typed.value && !search.status.value
}

function choose(option: ListOption<Value>): void {
  search.remember(option)
  value.value = option.value
  typed.value = undefined
  list.close()
}

/** Text that names an option chooses it. Other text stays, and the old value goes. */
function settle(): void {
  list.close()
  if (!isUnmatched.value) {
    typed.value = undefined
    return
  }
  const wanted = foldText(typed.value?.trim() ?? '')
  const named = search.results.value.find(
    (each) => !each.disabled && foldText(each.label) === wanted,
  )
  if (named) choose(named)
  else value.value = null
}

function onInput(event: Event): void {
  const text = (event.target as HTMLInputElement).value
  typed.value = text
  if (!text.trim()) value.value = null
  else if (props.allowCustom) value.value = text as Value
  list.open()
  list.clearHighlight()
}

function onKeydown(event: KeyboardEvent): void {
  if (props.readonly) return
  if (event.key === 'Escape' && !list.isOpen.value && isUnmatched.value && !isComposing(event)) {
    event.stopPropagation()
    typed.value = undefined
  }
  onSearchKeydown(event, list)
}

defineExpose({ focus })
</script>

<template>
  <VibeFieldFrame
    :size
    :error
    :class="cn('vibe-combobox', props.class)"
    data-slot="combobox"
    @focusout="leave"
  >
    <VibeOptionScope>
      <template #options><slot /></template>
      <input
        ref="input"
        autocomplete="off"
        spellcheck="false"
        aria-autocomplete="list"
        :value="typed ?? label"
        :readonly
        :required="native.required"
        :disabled="native.disabled"
        :class="cn(controlTextVariants(), 'me-6')"
        v-bind="{ ...list.ownerAttrs.value, ...attrs }"
        @input="onInput"
        @keydown="onKeydown"
        @click="readonly || list.openByPointer()"
      />
      <VibeOptionSearch
        v-if="!readonly"
        :list
        :search
        :word
        :labelled-by="labelId"
        :disabled="native.disabled"
        @focus="focus"
      >
        <template v-if="$slots.option" #option="row"><slot name="option" v-bind="row" /></template>
        <template #loading><VibeSpinner aria-hidden="true" /></template>
      </VibeOptionSearch>
      <VibeFieldValue :value="value ?? ''" v-bind="native" :required="false" />
    </VibeOptionScope>
  </VibeFieldFrame>
</template>
