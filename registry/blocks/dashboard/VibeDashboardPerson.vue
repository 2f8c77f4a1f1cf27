<script setup lang="ts">
import { VibeAvatar } from '@/components/vibe/avatar'

defineProps<{
  name: string
  detail: string
  /** Show only the name on a narrow page, to leave room for a table's other columns. */
  compact?: boolean
}>()
</script>

<template>
  <span class="flex min-w-0 items-center gap-3" :class="{ 'w-max': compact }">
    <VibeAvatar :name label="" size="sm" :class="{ '@max-2xl:hidden': compact }" />
    <span class="grid">
      <span class="truncate font-medium">{{ name }}</span>
      <span
        class="truncate text-xs text-muted-foreground"
        :class="{ '@max-2xl:hidden': compact }"
        >{{ detail }}</span
      >
    </span>
  </span>
</template>
