<script setup lang="ts" generic="Value extends string | number = string">
import { computed, nextTick, onMounted, onUpdated, useTemplateRef } from 'vue'
import { ControlSizes, controlTextVariants, controlVariants } from '@/components/vibe/control'
import { groupRuns, toOptions } from '@/components/vibe/control-value'
import { ChevronDownIcon } from '@/components/vibe/icon'
import { useFormControl } from '@/lib/form-control'
import { cn } from '@/lib/cn'
import { checkValues } from '@/lib/warn'
import type { VibeNativeSelectProps } from './types'
import { nativeSelectVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeNativeSelectProps<Value>>(), { size: 'md' })

const emit = defineEmits<{
  /** An option was chosen. */
  'update:modelValue': [value: Value | null]
}>()

defineSlots<{
  /** Plain `<option>` and `<optgroup>` elements. */
  default?: () => unknown
}>()

checkValues(props, { size: ControlSizes })

const element = useTemplateRef<HTMLSelectElement>('select')
const { value, attrs, native, leave, focus } = useFormControl<Value | null>({
  props,
  emit,
  element,
  empty: null,
})

const all = computed(() => toOptions(props.options))
const runs = computed(() => groupRuns(all.value, (option) => option.group))
const chosen = computed(() => String(value.value ?? ''))

/** Options from the slot have no binding, and the browser resets to `defaultSelected`. */
function showChosen(): void {
  for (const option of Array.from(element.value?.options ?? [])) {
    option.selected = option.defaultSelected = option.value === chosen.value
  }
}

function choose(): void {
  const text = element.value?.value
  const option = all.value.find((each) => String(each.value) === text)
  value.value = option?.value ?? ((text || null) as Value | null)
  void nextTick(showChosen)
}

/** The keys that open a select or move through it. */
const choosingKey = /^(?:.|Enter|F4|Home|End|Arrow.+|Page.+)$/u

/** A native select ignores `readonly`. If a phone's picker opens all the same, `choose` undoes it. */
function holdKey(event: KeyboardEvent): void {
  const isShortcut = event.key.length === 1 && (event.ctrlKey || event.metaKey)
  if (props.readonly && !isShortcut && choosingKey.test(event.key)) event.preventDefault()
}

function holdPress(event: MouseEvent): void {
  if (!props.readonly) return
  event.preventDefault()
  focus()
}

onMounted(showChosen)
onUpdated(showChosen)

defineExpose({ focus })
</script>

<template>
  <div
    :class="cn('vibe-native-select', controlVariants({ size, frame: true }), 'px-0', props.class)"
    data-slot="native-select"
    :data-size="size"
  >
    <select
      ref="select"
      :class="cn(controlTextVariants(), nativeSelectVariants({ size, readonly }))"
      :data-placeholder="chosen === '' || undefined"
      v-bind="{ ...native, ...attrs }"
      :aria-readonly="readonly || undefined"
      @change="choose"
      @keydown="holdKey"
      @mousedown="holdPress"
      @focusout="leave"
    >
      <!-- Without this the browser would show the first option while the value is empty. -->
      <option
        v-if="placeholder || chosen === ''"
        value=""
        :hidden="!placeholder || native.required"
        :selected="chosen === ''"
      >
        {{ placeholder }}
      </option>
      <slot>
        <template v-for="(run, index) in runs" :key="index">
          <optgroup v-if="run.group" :label="run.group">
            <option
              v-for="option in run.items"
              :key="option.value"
              :value="option.value"
              :disabled="option.disabled"
              :selected="option.value === value"
            >
              {{ option.label }}
            </option>
          </optgroup>
          <template v-else>
            <option
              v-for="option in run.items"
              :key="option.value"
              :value="option.value"
              :disabled="option.disabled"
              :selected="option.value === value"
            >
              {{ option.label }}
            </option>
          </template>
        </template>
      </slot>
    </select>
    <ChevronDownIcon
      v-if="!readonly"
      class="pointer-events-none absolute end-3 size-4 text-muted-foreground"
      aria-hidden="true"
    />
  </div>
</template>
