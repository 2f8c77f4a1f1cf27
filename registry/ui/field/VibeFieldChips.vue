<script setup lang="ts">
import { XIcon } from '@/components/vibe/icon'
import { useDirection } from '@/composables/use-direction'
import type { VibeFieldChipsProps } from './types'
import { controlChipVariants } from './variants'

const props = defineProps<VibeFieldChipsProps>()

const emit = defineEmits<{
  /** A chip was removed. */
  remove: [index: number]
  /** Focus should go back to the input. */
  exit: []
}>()

const dir = useDirection()
const buttons: (HTMLElement | undefined)[] = []

function focusAt(index: number): void {
  if (index >= props.labels.length) emit('exit')
  else buttons[Math.max(index, 0)]?.focus()
}

function remove(index: number): void {
  // First, or focus would be lost with the button.
  emit('exit')
  emit('remove', index)
}

const keyTowards = (end: boolean): string =>
  end === (dir.value === 'ltr') ? 'ArrowRight' : 'ArrowLeft'

function onKeydown(event: KeyboardEvent, index: number): void {
  if (event.key === keyTowards(false)) focusAt(index - 1)
  else if (event.key === keyTowards(true)) focusAt(index + 1)
  else if (event.key === 'Backspace' || event.key === 'Delete') remove(index)
  else return
  event.preventDefault()
}

/** Takes the keys that lead from the start of the input into the chips. */
function onInputKeydown(event: KeyboardEvent): void {
  const last = props.labels.length - 1
  if (last < 0 || (event.target as HTMLInputElement).selectionEnd !== 0) return
  // A key held down to clear the text must not run on into the chips.
  if (event.key === keyTowards(false)) focusAt(last)
  else if (event.key === 'Backspace' && !event.repeat) remove(last)
}

defineExpose({ onInputKeydown })
</script>

<template>
  <span
    v-for="(label, index) in labels"
    :key="index"
    data-chip
    :aria-disabled="disabled || undefined"
    :class="controlChipVariants()"
  >
    <span class="truncate">{{ label }}</span>
    <button
      :ref="(button) => (buttons[index] = button as HTMLElement)"
      type="button"
      tabindex="-1"
      :disabled
      :aria-label="nameRemove(label)"
      class="flex h-full w-5 shrink-0 cursor-pointer items-center justify-center text-muted-foreground outline-none hover:text-foreground disabled:pointer-events-none"
      @mousedown.prevent
      @click="remove(index)"
      @keydown="onKeydown($event, index)"
    >
      <XIcon class="size-3.5" aria-hidden="true" />
    </button>
  </span>
</template>
