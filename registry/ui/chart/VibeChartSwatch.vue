<script setup lang="ts">
import { useId } from 'vue'
import type { VibeChartSwatchProps } from './types'
import { chartTileSize } from './variants'

defineProps<VibeChartSwatchProps>()

const patternId = useId()
</script>

<template>
  <svg
    class="vibe-chart-swatch shrink-0 forced-color-adjust-auto"
    :width="line ? 22 : 12"
    height="12"
    :style="{ color: entry.color }"
    aria-hidden="true"
    data-slot="chart-swatch"
  >
    <path
      v-if="line"
      d="M1 6h20"
      stroke="currentColor"
      stroke-width="2"
      stroke-linecap="round"
      :stroke-dasharray="entry.dash.join(' ') || undefined"
    />
    <template v-else>
      <pattern
        :id="patternId"
        :width="chartTileSize"
        :height="chartTileSize"
        patternUnits="userSpaceOnUse"
      >
        <path
          :d="entry.pattern"
          class="stroke-background forced-colors:stroke-[Canvas]"
          opacity="0.45"
        />
      </pattern>
      <rect width="12" height="12" rx="3" fill="currentColor" />
      <rect width="12" height="12" :fill="`url(#${patternId})`" />
    </template>
  </svg>
</template>
