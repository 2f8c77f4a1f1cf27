<script setup lang="ts">
import { VibeAvatar } from '@/components/vibe/avatar'

const portrait = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 40"><path fill="#fcd9b8" d="M0 0h40v40H0z"/><circle cx="20" cy="42" r="15" fill="#3f4a8a"/><circle cx="20" cy="15" r="9" fill="#3b2a24"/><circle cx="20" cy="18" r="7" fill="#c98a62"/></svg>',
)}`
</script>

<template>
  <div class="flex items-center gap-3">
    <VibeAvatar :src="portrait" name="Amara Okafor" />
    <VibeAvatar name="Jonas Weber" />
    <VibeAvatar name="Northwind" shape="square" />
    <VibeAvatar label="Unassigned" />
  </div>
</template>
