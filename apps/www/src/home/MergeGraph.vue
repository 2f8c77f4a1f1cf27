<script setup lang="ts">
const stops = [
  { label: 'vibe add', x: 44, y: 44, labelY: 22, dot: 'fill-primary', isCommand: true },
  { label: 'your edits', x: 184, y: 100, labelY: 130, dot: 'fill-warning' },
  { label: 'upstream fix', x: 246, y: 44, labelY: 22, dot: 'fill-primary' },
  { label: 'vibe update', x: 396, y: 100, labelY: 130, dot: 'fill-success', isCommand: true },
]
</script>

<template>
  <svg viewBox="0 0 448 140" aria-hidden="true" class="fill-none stroke-2 text-[13px]">
    <path d="M0 44h448" class="stroke-primary/25" />
    <path d="M44 44h260c56 0 36 56 92 56" class="stroke-primary" />
    <path d="M44 44c56 0 36 56 92 56h260" class="stroke-warning" />
    <path d="M396 100h52" class="stroke-success" />
    <g v-for="{ label, x, y, labelY, dot, isCommand } in stops" :key="label">
      <circle :cx="x" :cy="y" r="8.5" class="stroke-background stroke-4" :class="dot" />
      <text
        :x
        :y="labelY"
        text-anchor="middle"
        :class="isCommand ? 'fill-foreground font-mono' : 'fill-muted-foreground'"
      >
        {{ label }}
      </text>
    </g>
  </svg>
</template>
