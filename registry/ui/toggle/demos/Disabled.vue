<script setup lang="ts">
import { BellIcon, LockIcon } from '@/components/vibe/icon'
import { VibeToggle } from '@/components/vibe/toggle'
</script>

<template>
  <div class="flex gap-2">
    <VibeToggle disabled><LockIcon aria-hidden="true" />Private</VibeToggle>
    <VibeToggle disabled default-value><BellIcon aria-hidden="true" />Watching</VibeToggle>
  </div>
</template>
