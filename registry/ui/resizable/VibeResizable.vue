<script setup lang="ts">
import { ConfigProvider, SplitterGroup } from 'radix-vue'
import { toRef } from 'vue'
import { useDirection } from '@/composables/use-direction'
import { cn } from '@/lib/cn'
import { checkValues } from '@/lib/warn'
import { resizableContext } from './context'
import type { VibeResizableProps } from './types'
import { ResizableOrientations, resizableVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeResizableProps>(), {
  orientation: 'horizontal',
  step: 5,
})

const emit = defineEmits<{
  /** The panels' shares changed. They are in percent, in order. */
  layout: [sizes: number[]]
}>()

defineSlots<{
  /** Panels, with a handle between each pair. */
  default?: () => unknown
}>()

checkValues(props, { orientation: ResizableOrientations })

const dir = useDirection()

resizableContext.provide({
  orientation: toRef(() => props.orientation),
  toggles: new WeakMap<Element, () => void>(),
})
</script>

<template>
  <!-- The splitter has no `dir` prop: it takes its direction from this provider alone. -->
  <ConfigProvider :dir>
    <!-- The splitter sets its size inline, where no class could override it. -->
    <div
      :class="cn(resizableVariants(), props.class)"
      data-slot="resizable"
      :data-orientation="orientation"
      v-bind="$attrs"
    >
      <SplitterGroup
        :direction="orientation"
        :auto-save-id="storageKey"
        :keyboard-resize-by="step"
        class="rounded-[inherit]"
        @layout="emit('layout', $event)"
      >
        <slot />
      </SplitterGroup>
    </div>
  </ConfigProvider>
</template>
