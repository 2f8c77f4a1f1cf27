<script setup lang="ts">
import { onScopeDispose, shallowRef } from 'vue'
import { VibeButton } from '@/components/vibe/button'
import { CheckIcon, CopyIcon } from '@/components/vibe/icon'

const props = defineProps<{
  label: string
  /** The element whose text is copied. */
  source: () => Element | null
}>()

const status = shallowRef('')
let timer: ReturnType<typeof setTimeout> | undefined

async function copy(): Promise<void> {
  const element = props.source()
  if (!element) return
  try {
    await navigator.clipboard.writeText(element.textContent)
    status.value = 'Copied'
  } catch {
    // Plain HTTP has no clipboard API, and a visitor may have refused it.
    getSelection()?.selectAllChildren(element)
    status.value = 'Selected, ready to copy'
  }
  clearTimeout(timer)
  timer = setTimeout(() => (status.value = ''), 2000)
}

onScopeDispose(() => clearTimeout(timer))
</script>

<template>
  <VibeButton
    variant="ghost"
    size="icon"
    class="absolute end-2.5 top-2.5 size-8 bg-(--code-surface) text-muted-foreground *:size-4"
    :aria-label="label"
    @click="copy"
  >
    <CheckIcon v-if="status === 'Copied'" class="text-success-subtle-foreground" />
    <CopyIcon v-else />
  </VibeButton>
  <span role="status" class="sr-only">{{ status }}</span>
</template>
