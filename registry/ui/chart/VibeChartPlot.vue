<script setup lang="ts">
import { computed, shallowRef, useTemplateRef, watch } from 'vue'
import { stepOfKey, walk } from '@/lib/arrow-keys'
import { useChartCanvas } from './canvas'
import type { ChartSpec } from './config'
import { chartPlotVariants, chartTooltipVariants } from './variants'

const props = defineProps<{ spec: ChartSpec; label: string }>()

defineSlots<{
  /** The tooltip's content. */
  default?: (props: { index: number }) => unknown
}>()

const canvas = useTemplateRef('canvas')
const { repaint, indexAt, highlight } = useChartCanvas(
  () => props.spec,
  canvas,
  useTemplateRef('probes'),
)

const colors = computed(() => [
  'var(--muted-foreground)',
  'var(--border)',
  ...props.spec.entries.map(({ color }) => color),
])
const hasCursor = computed(() => props.spec.type === 'line' || props.spec.type === 'area')

const active = shallowRef<{ index: number; x: number; share: number }>()

function show(index?: number): void {
  if (index === active.value?.index) return
  const x = highlight(index)
  const width = canvas.value?.clientWidth
  active.value =
    index === undefined || x === undefined || !width ? undefined : { index, x, share: x / width }
}

// Data that streams in should not close the tooltip that someone is reading.
watch(
  () => props.spec,
  ({ categories }) => {
    const index = active.value?.index
    show()
    if (index !== undefined && index < categories.length) show(index)
  },
  { flush: 'post' },
)

/** Beside the category, on its roomier side, and never past the plot's edge. */
const tooltipStyle = computed(() => {
  const { x = 0, share = 0 } = active.value ?? {}
  return {
    left: `${x}px`,
    translate:
      share > 0.5 ? `max(-100% - 12px, ${-x}px)` : `min(12px, ${x / (share || 1) - x}px - 100%)`,
  }
})

function showByKey(event: KeyboardEvent): void {
  if (event.altKey || event.ctrlKey || event.metaKey) return
  if (event.key === 'Escape' && active.value) {
    // The first Escape closes the tooltip alone, not a dialog around the chart.
    event.stopPropagation()
    show()
    return
  }

  const step = stepOfKey(event.key, { orientation: 'both', isRtl: props.spec.isRtl })
  if (step === undefined) return
  event.preventDefault()
  show(walk(active.value?.index ?? -1, step, { count: props.spec.categories.length }))
}
</script>

<template>
  <div
    role="img"
    tabindex="0"
    :aria-label="label"
    :class="chartPlotVariants()"
    data-slot="chart-plot"
    @keydown="showByKey"
    @blur="show()"
  >
    <div
      v-if="active && hasCursor"
      class="absolute top-1 bottom-7 border-s border-border"
      :style="{ left: `${active.x}px` }"
    />
    <!-- A lifted finger also leaves, and its tooltip should stay until the next tap elsewhere. -->
    <canvas
      ref="canvas"
      class="relative"
      @pointerdown="show(indexAt($event))"
      @pointermove="show(indexAt($event))"
      @pointercancel="show()"
      @pointerleave="$event.pointerType !== 'touch' && show()"
    />
    <!-- A canvas cannot read tokens. These can, and their transitions report any change of theme. -->
    <div
      ref="probes"
      class="invisible absolute"
      @transitionend="repaint"
      @transitioncancel="repaint"
    >
      <i
        v-for="(color, index) in colors"
        :key="`${index} ${color}`"
        :style="{ color, transition: 'color 1ms !important' }"
      />
    </div>
  </div>
  <div role="status">
    <div
      v-if="active"
      :class="chartTooltipVariants()"
      :style="tooltipStyle"
      data-slot="chart-tooltip"
    >
      <slot :index="active.index" />
    </div>
  </div>
</template>
