<script setup lang="ts">
import { SplitterResizeHandle } from 'radix-vue'
import { GripVerticalIcon } from '@/components/vibe/icon'
import { cn } from '@/lib/cn'
import { useLabels } from '@/lib/labels'
import { resizableContext } from './context'
import type { VibeResizableHandleProps } from './types'
import { resizableGripVariants, resizableHandleVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = defineProps<VibeResizableHandleProps>()

const { orientation, toggles } = resizableContext.inject('VibeResizableHandle') ?? {}
const word = useLabels('resizable', { resize: 'Resize' }, props)

/** Runs ahead of the splitter's own Enter key, which resizes the panels without telling them. */
function togglePanel({ currentTarget }: KeyboardEvent): void {
  const panel = currentTarget instanceof Element && currentTarget.previousElementSibling
  if (panel && !props.disabled) toggles?.get(panel)?.()
}
</script>

<template>
  <SplitterResizeHandle
    v-if="orientation"
    :disabled
    :tabindex="disabled ? -1 : 0"
    :class="cn(resizableHandleVariants({ orientation }), props.class)"
    :aria-label="word('resize')"
    :aria-orientation="orientation === 'horizontal' ? 'vertical' : 'horizontal'"
    :aria-disabled="disabled || undefined"
    data-slot="resizable-handle"
    v-bind="$attrs"
    @keydown.enter.capture.prevent="togglePanel"
  >
    <div v-if="grip" :class="resizableGripVariants({ orientation })" data-slot="resizable-grip">
      <GripVerticalIcon class="size-3" aria-hidden="true" />
    </div>
  </SplitterResizeHandle>
</template>
