<script setup lang="ts">
import { SplitterPanel } from 'radix-vue'
import { onMounted, shallowRef, useTemplateRef, watch } from 'vue'
import { cn } from '@/lib/cn'
import { checkModel } from '@/lib/warn'
import { resizableContext } from './context'
import type { VibeResizablePanelProps } from './types'
import { resizablePanelVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeResizablePanelProps>(), {
  minSize: 10,
  maxSize: 100,
  collapsedSize: 0,
})

const emit = defineEmits<{
  /** Its share changed. */
  'update:size': [size: number]
}>()

defineSlots<{
  /** The content. */
  default?: (props: { collapsed: boolean }) => unknown
}>()

checkModel('v-model:size')

const group = resizableContext.inject('VibeResizablePanel')
const panel = useTemplateRef('panel')

const initialSize = props.size ?? props.defaultSize
const actualSize = shallowRef(initialSize)
const isCollapsed = (): boolean => props.collapsible && actualSize.value === props.collapsedSize

function report(size: number): void {
  actualSize.value = size
  if (size !== props.size) emit('update:size', size)
}

function toggle(): void {
  if (isCollapsed()) panel.value?.expand()
  else panel.value?.collapse()
}

onMounted(() => panel.value && group?.toggles.set(panel.value.$el, toggle))

watch(
  () => props.size,
  (size) => size !== undefined && size !== actualSize.value && panel.value?.resize(size),
)
</script>

<template>
  <SplitterPanel
    v-if="group"
    ref="panel"
    :default-size="initialSize"
    :min-size
    :max-size
    :collapsible
    :collapsed-size
    :order
    :inert="(isCollapsed() && collapsedSize === 0) || undefined"
    :class="cn(resizablePanelVariants(), props.class)"
    data-slot="resizable-panel"
    v-bind="$attrs"
    @resize="report"
  >
    <slot :collapsed="isCollapsed()" />
  </SplitterPanel>
  <slot v-else :collapsed="false" />
</template>
