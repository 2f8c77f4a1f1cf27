<script setup lang="ts">
import { withBase } from 'vitepress'
import { computed, useTemplateRef } from 'vue'
import { useContainerBreakpoint } from '@/composables/use-container-breakpoint'

const props = defineProps<{
  block: string
  title: string
  /** The width that the page is laid out at. It is scaled down where there is less room. */
  width: number
}>()

const { width: room } = useContainerBreakpoint(useTemplateRef('box'))
const scale = computed(() => Math.min((room.value || props.width) / props.width, 1))
</script>

<template>
  <div ref="box" class="relative mx-auto overflow-hidden" :style="{ maxWidth: `${width}px` }">
    <iframe
      :src="withBase(`/preview/${block}.html`)"
      :title
      loading="lazy"
      class="absolute top-0 left-0 origin-top-left bg-background"
      :style="{ width: `${width}px`, height: `${100 / scale}%`, scale }"
    />
  </div>
</template>
