<script setup lang="ts">
import { onScopeDispose, useTemplateRef } from 'vue'
import { controlButtonVariants, controlTextVariants, VibeFieldFrame } from '@/components/vibe/field'
import { SearchIcon, XIcon } from '@/components/vibe/icon'
import { VibeSpinner } from '@/components/vibe/spinner'
import { cn } from '@/lib/cn'
import { isComposing, useFormControl } from '@/lib/form-control'
import { useLabels } from '@/lib/labels'
import type { VibeSearchBarProps } from './types'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeSearchBarProps>(), { debounce: 250, size: 'md' })

const emit = defineEmits<{
  /** The text changed. */
  'update:modelValue': [value: string]
  /** Typing paused, Enter was pressed or the text was cleared. */
  'search': [query: string]
}>()

defineSlots<{
  /** At the end while there is no text, such as a shortcut's keys. */
  hint?: () => unknown
}>()

const word = useLabels('search-bar', { search: 'Search', clear: 'Clear search' }, props)

let timer: ReturnType<typeof setTimeout> | undefined
onScopeDispose(() => clearTimeout(timer))

const element = useTemplateRef<HTMLInputElement>('input')
const { value, attrs, native, leave, focus } = useFormControl<string | null>({
  props,
  emit: (event, next) => emit(event, next ?? ''),
  element,
  empty: '',
  onReset: () => clearTimeout(timer),
})

function search(query: string): void {
  clearTimeout(timer)
  emit('search', query.trim())
}

function onInput(event: Event): void {
  const query = (event.target as HTMLInputElement).value
  value.value = query
  clearTimeout(timer)
  timer = setTimeout(search, props.debounce, query)
}

function clear(): void {
  value.value = ''
  search('')
  focus()
}

function onKeydown(event: KeyboardEvent): void {
  if (isComposing(event)) return
  if (event.key === 'Enter') search(value.value ?? '')
  if (event.key !== 'Escape' || !value.value) return
  // This Escape is used up; the next one closes the dialog around the search.
  event.preventDefault()
  event.stopPropagation()
  clear()
}

defineExpose({ focus })
</script>

<template>
  <VibeFieldFrame :size :class="cn('vibe-search-bar', props.class)" @focusout="leave">
    <VibeSpinner v-if="loading" class="size-4 text-muted-foreground" />
    <SearchIcon v-else class="size-4 shrink-0 text-muted-foreground" aria-hidden="true" />
    <input
      ref="input"
      type="search"
      autocomplete="off"
      :value
      :placeholder="word('search')"
      :class="cn(controlTextVariants(), '[&::-webkit-search-cancel-button]:hidden')"
      v-bind="{ ...native, ...attrs }"
      @input="onInput"
      @keydown="onKeydown"
    />
    <button
      v-if="value && !native.disabled"
      type="button"
      tabindex="-1"
      :aria-label="word('clear')"
      :class="cn(controlButtonVariants(), '-me-1.5')"
      @mousedown.prevent
      @click="clear"
    >
      <XIcon aria-hidden="true" />
    </button>
    <slot v-else name="hint" />
  </VibeFieldFrame>
</template>
