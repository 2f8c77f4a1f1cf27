<script setup lang="ts">
import { onMounted, ref, useTemplateRef } from 'vue'
import { useResize } from '@/composables/use-resize'
import { cn } from '@/lib/cn'
import type { VibeDialogPartProps } from './types'

const props = defineProps<VibeDialogPartProps>()

defineSlots<{
  /** What scrolls while the header and footer stay put. */
  default?: () => unknown
}>()

const body = useTemplateRef('body')
const needsTabStop = ref(false)

/** Safari gives the keyboard no way into a scrolling area that holds no control. */
function measure(): void {
  const element = body.value
  needsTabStop.value =
    !!element &&
    element.scrollHeight > element.clientHeight &&
    !element.querySelector('a[href], button, input, select, textarea')
}

onMounted(measure)
useResize(body, measure)
</script>

<template>
  <div
    ref="body"
    :class="
      cn(
        'vibe-dialog-body -mx-6 -my-1 min-h-8 grow overflow-y-auto overscroll-contain px-6 py-1 focus-visible:focus-ring focus-visible:-outline-offset-2',
        props.class,
      )
    "
    data-slot="dialog-body"
    :tabindex="needsTabStop ? 0 : undefined"
  >
    <slot />
  </div>
</template>
