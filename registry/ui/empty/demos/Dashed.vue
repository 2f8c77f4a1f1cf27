<script setup lang="ts">
import { VibeEmpty } from '@/components/vibe/empty'
import { InboxIcon } from '@/components/vibe/icon'
</script>

<template>
  <VibeEmpty
    :icon="InboxIcon"
    variant="dashed"
    size="sm"
    title="All caught up"
    description="New mentions and reviews will show here."
  />
</template>
