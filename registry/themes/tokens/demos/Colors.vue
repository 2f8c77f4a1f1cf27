<script setup lang="ts">
import { cn } from '@/lib/cn'

const roles = [
  [
    'Primary',
    cn('bg-primary text-primary-foreground'),
    cn('bg-primary-subtle text-primary-subtle-foreground'),
  ],
  [
    'Success',
    cn('bg-success text-success-foreground'),
    cn('bg-success-subtle text-success-subtle-foreground'),
  ],
  [
    'Warning',
    cn('bg-warning text-warning-foreground'),
    cn('bg-warning-subtle text-warning-subtle-foreground'),
  ],
  [
    'Destructive',
    cn('bg-destructive text-destructive-foreground'),
    cn('bg-destructive-subtle text-destructive-subtle-foreground'),
  ],
  ['Info', cn('bg-info text-info-foreground'), cn('bg-info-subtle text-info-subtle-foreground')],
]
</script>

<template>
  <div class="flex flex-wrap gap-3 text-sm font-medium">
    <div
      v-for="[name, solid, subtle] in roles"
      :key="name"
      class="w-28 overflow-hidden rounded-surface"
    >
      <p class="px-3 py-5" :class="solid">{{ name }}</p>
      <p class="px-3 py-2" :class="subtle">Subtle</p>
    </div>
  </div>
</template>
