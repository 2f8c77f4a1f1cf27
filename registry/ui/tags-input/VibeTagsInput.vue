<script setup lang="ts">
import { shallowRef, useTemplateRef } from 'vue'
import { controlTextVariants } from '@/components/vibe/control'
import { VibeFieldValue } from '@/components/vibe/control-value'
import { VibeFieldChips, VibeFieldFrame } from '@/components/vibe/field'
import { cn } from '@/lib/cn'
import { isComposing, useFormControl } from '@/lib/form-control'
import type { FormControlProps } from '@/lib/form-control'
import { useLabels } from '@/lib/labels'
import type { VibeTagsInputProps } from './types'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeTagsInputProps>(), { delimiters: ',', size: 'md' })

const emit = defineEmits<{
  /** A tag was added or removed. */
  'update:modelValue': [value: string[]]
}>()

const word = useLabels(
  'tags-input',
  {
    remove: 'Remove {tag}',
    added: 'Added {tag}',
    removed: 'Removed {tag}',
    duplicate: '{tag} is already in the list.',
    tooMany: 'The limit is {max}.',
  },
  props,
)

const element = useTemplateRef<HTMLInputElement>('input')
const chips = useTemplateRef('chips')
const text = shallowRef('')
const refusal = shallowRef<string>()
const announcement = shallowRef('')

const {
  value: tags,
  attrs,
  native,
  error,
  reveal,
  leave,
  focus,
} = useFormControl<string[]>({
  props: props as FormControlProps<string[]>,
  emit,
  element,
  empty: [],
  problem: () => refusal.value,
  onLeave: () => add(text.value),
  onReset: () => edit(''),
})

function edit(next: string): void {
  text.value = next
  refusal.value = undefined
  if (element.value && element.value.value !== next) element.value.value = next
}

function split(typed: string): string[] {
  const lines = [...props.delimiters].reduce((all, each) => all.split(each).join('\n'), typed)
  return lines.split('\n').map((part) => part.trim())
}

function reasonToRefuse(tag: string, list: string[]): string | undefined {
  if (list.includes(tag)) return word('duplicate', { tag })
  if (props.max !== undefined && list.length >= props.max)
    return word('tooMany', { max: props.max })
  return props.validate?.(tag)
}

/** Adds what it can, and leaves the rest in the input with the first reason. */
function add(typed: string): void {
  if (props.readonly) return
  const accepted: string[] = []
  const refused = new Map<string, string>()
  for (const tag of new Set(split(typed).filter(Boolean))) {
    const reason = reasonToRefuse(tag, [...tags.value, ...accepted])
    if (reason) refused.set(tag, reason)
    else accepted.push(tag)
  }

  if (accepted.length > 0) {
    tags.value = [...tags.value, ...accepted]
    announcement.value = word('added', { tag: accepted.join(', ') })
  }
  edit([...refused.keys()].join(`${props.delimiters.charAt(0)} `))
  refusal.value = [...refused.values()][0]
}

function addNow(typed: string): void {
  add(typed)
  reveal()
}

function remove(index: number): void {
  announcement.value = word('removed', { tag: tags.value[index] ?? '' })
  tags.value = tags.value.filter((_, each) => each !== index)
  refusal.value = undefined
}

/** By the text and not the key, since on-screen keyboards do not say which key was pressed. */
function onInput(event: Event): void {
  const { data, isComposing: isUnfinished } = event as InputEvent
  edit((event.target as HTMLInputElement).value)
  if (!isUnfinished && data && split(data).length > 1) addNow(text.value)
}

/** An input would turn pasted line breaks into spaces. */
function onPaste(event: ClipboardEvent): void {
  const pasted = event.clipboardData?.getData('text') ?? ''
  if (split(pasted).length < 2) return
  event.preventDefault()
  const { value, selectionStart, selectionEnd } = event.target as HTMLInputElement
  addNow(value.slice(0, selectionStart ?? 0) + pasted + value.slice(selectionEnd ?? 0))
}

function onKeydown(event: KeyboardEvent): void {
  if (isComposing(event)) return
  chips.value?.onInputKeydown(event)
  if (event.key !== 'Enter' || !text.value.trim()) return
  event.preventDefault()
  addNow(text.value)
}

defineExpose({ focus })
</script>

<template>
  <VibeFieldFrame
    :size
    :error
    growing
    :class="cn('vibe-tags-input', props.class)"
    data-slot="tags-input"
    @focusout="leave"
  >
    <VibeFieldChips
      ref="chips"
      :labels="tags"
      :name-remove="(tag) => word('remove', { tag })"
      :readonly
      :disabled="native.disabled"
      @remove="remove"
      @exit="focus"
    />
    <input
      ref="input"
      autocomplete="off"
      enterkeyhint="enter"
      :value="text"
      :placeholder="tags.length > 0 ? undefined : placeholder"
      :readonly
      :required="native.required && tags.length === 0"
      :aria-required="native.required || undefined"
      :disabled="native.disabled"
      :class="cn(controlTextVariants(), 'min-w-16 not-first:ps-1')"
      v-bind="attrs"
      @input="onInput"
      @compositionend="onInput"
      @paste="onPaste"
      @keydown="onKeydown"
    />
    <span aria-live="polite" class="sr-only">{{ announcement }}</span>
    <VibeFieldValue :value="tags" v-bind="native" :required="false" />
  </VibeFieldFrame>
</template>
