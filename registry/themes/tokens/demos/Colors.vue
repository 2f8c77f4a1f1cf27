<script setup lang="ts">
const roles = [
  [
    'Primary',
    'bg-primary text-primary-foreground',
    'bg-primary-subtle text-primary-subtle-foreground',
  ],
  [
    'Success',
    'bg-success text-success-foreground',
    'bg-success-subtle text-success-subtle-foreground',
  ],
  [
    'Warning',
    'bg-warning text-warning-foreground',
    'bg-warning-subtle text-warning-subtle-foreground',
  ],
  [
    'Destructive',
    'bg-destructive text-destructive-foreground',
    'bg-destructive-subtle text-destructive-subtle-foreground',
  ],
  ['Info', 'bg-info text-info-foreground', 'bg-info-subtle text-info-subtle-foreground'],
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
