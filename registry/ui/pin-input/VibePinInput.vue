<script setup lang="ts">
import { computed, nextTick, shallowRef, useTemplateRef } from 'vue'
import { ControlSizes, controlVariants } from '@/components/vibe/control'
import { VibeFieldError } from '@/components/vibe/field'
import { cn } from '@/lib/cn'
import { useFormControl } from '@/lib/form-control'
import { useLabels } from '@/lib/labels'
import { checkValues } from '@/lib/warn'
import type { VibePinInputProps } from './types'
import { pinCellVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibePinInputProps>(), {
  length: 6,
  type: 'numeric',
  size: 'md',
})

const emit = defineEmits<{
  /** The code changed. */
  'update:modelValue': [value: string]
  /** Every box holds a character of the right kind. */
  'complete': [value: string]
}>()

checkValues(props, { type: ['numeric', 'alphanumeric'], size: ControlSizes })

const word = useLabels(
  'pin-input',
  {
    digits: 'Use digits only.',
    characters: 'Use letters and digits only.',
    length: 'The code has {length} characters.',
  },
  props,
)

const element = useTemplateRef<HTMLInputElement>('input')
const { value, attrs, native, error, reveal, leave, focus } = useFormControl<string | null>({
  props,
  emit: (event, next) => emit(event, next ?? ''),
  element,
  empty: '',
  problem,
})

const code = computed(() => value.value ?? '')
const selection = shallowRef({ start: 0, end: 0 })

function problem(): string | undefined {
  return problemWith(code.value)
}

const nonDigit = /\D/
const nonAlphanumeric = /[^\p{L}\p{N}]/u

function problemWith(text: string): string | undefined {
  if (props.type === 'numeric' && nonDigit.test(text)) return word('digits')
  if (nonAlphanumeric.test(text)) return word('characters')
  return text && text.length !== props.length ? word('length', { length: props.length }) : undefined
}

const separators = /[\s-]/g

async function onInput(event: Event): Promise<void> {
  const input = event.target as HTMLInputElement
  if ((event as InputEvent).isComposing) return

  // Codes are often written "123 456" or "123-456", and an input method gives full-width digits.
  const text = input.value.normalize('NFKC').replace(separators, '')
  // A key too many is ignored. A paste is kept whole: cutting it could make a plausible wrong code.
  const isOverflow = text.length > props.length && (event as InputEvent).data?.length === 1
  const next = isOverflow ? code.value : text
  if (input.value !== next) input.value = next
  readSelection()
  if (next === code.value) return

  value.value = next
  if (next.length < props.length) return
  if (!problemWith(next)) return emit('complete', next)
  await nextTick()
  reveal()
}

function readSelection(): void {
  selection.value = {
    start: element.value?.selectionStart ?? 0,
    end: element.value?.selectionEnd ?? 0,
  }
}

function isActive(index: number): boolean {
  const { start, end } = selection.value
  return (
    index === Math.min(start, code.value.length, props.length - 1) || (index > start && index < end)
  )
}

/** Selects the character in the pressed box, so that typing replaces it. */
function selectAt(event: MouseEvent): void {
  if (event.detail !== 1 || !element.value) return
  const { left, width } = element.value.getBoundingClientRect()
  const index = Math.floor(((event.clientX - left) / width) * props.length)
  element.value.setSelectionRange(index, index + 1)
  readSelection()
}

defineExpose({ focus })
</script>

<template>
  <div
    :class="cn('vibe-pin-input relative grid justify-items-start gap-1.5', props.class)"
    data-slot="pin-input"
    :data-type="type"
    :data-size="size"
  >
    <!-- One real input lies over the boxes, so paste, autofill and screen readers see one code. -->
    <div dir="ltr" class="group relative flex max-w-full gap-2">
      <span
        v-for="(_, index) in length"
        :key="index"
        aria-hidden="true"
        :class="cn('vibe-pin-input-cell', controlVariants({ size }), pinCellVariants({ size }))"
        data-slot="pin-input-cell"
        :data-readonly="readonly || undefined"
        :data-active="isActive(index) || undefined"
      >
        {{ mask && code[index] ? '•' : code[index] }}
      </span>
      <input
        ref="input"
        :type="mask ? 'password' : 'text'"
        :inputmode="type === 'numeric' ? 'numeric' : 'text'"
        autocomplete="one-time-code"
        autocapitalize="off"
        spellcheck="false"
        :value="code"
        :readonly
        class="absolute inset-0 size-full bg-transparent text-base text-transparent caret-transparent outline-none forced-color-adjust-none selection:bg-transparent autofill:opacity-0 disabled:cursor-not-allowed"
        v-bind="{ ...native, ...attrs }"
        @input="onInput"
        @compositionend="onInput"
        @click="selectAt"
        @focus="readSelection"
        @keyup="readSelection"
        @selectionchange="readSelection"
        @focusout="leave"
      />
    </div>
    <VibeFieldError v-if="error" v-bind="error" />
  </div>
</template>
