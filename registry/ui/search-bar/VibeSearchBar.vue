<script setup lang="ts">
import { onScopeDispose, useTemplateRef } from 'vue'
import { controlButtonVariants, controlTextVariants } from '@/components/vibe/control'
import { VibeFieldFrame } from '@/components/vibe/field'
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
  /** In place of the search icon. */
  leading?: () => unknown
  /** At the end while there is no clear button, such as a shortcut's keys. */
  trailing?: () => unknown
  /** Another name for `trailing`. */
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
  if (event.key !== 'Escape' || !value.value || props.readonly) return
  // This Escape is used up; the next one closes the dialog around the search.
  event.preventDefault()
  event.stopPropagation()
  clear()
}

defineExpose({ focus })
</script>

<template>
  <VibeFieldFrame
    :size
    :class="cn('vibe-search-bar', props.class)"
    data-slot="search-bar"
    @focusout="leave"
  >
    <VibeSpinner v-if="loading" class="size-4 text-muted-foreground" />
    <slot v-else name="leading">
      <SearchIcon class="size-4 shrink-0 text-muted-foreground" aria-hidden="true" />
    </slot>
    <input
      ref="input"
      type="search"
      autocomplete="off"
      :value
      :readonly
      :placeholder="word('search')"
      :class="cn(controlTextVariants(), '[&::-webkit-search-cancel-button]:hidden')"
      v-bind="{ ...native, ...attrs }"
      @input="onInput"
      @keydown="onKeydown"
    />
    <button
      v-if="value && !native.disabled && !readonly"
      type="button"
      tabindex="-1"
      :aria-label="word('clear')"
      :class="cn(controlButtonVariants(), '-me-1.5')"
      @mousedown.prevent
      @click="clear"
    >
      <XIcon aria-hidden="true" />
    </button>
    <slot v-else name="trailing"><slot name="hint" /></slot>
  </VibeFieldFrame>
</template>
