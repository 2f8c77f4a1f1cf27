<script setup lang="ts">
import { VibeAlert } from '@/components/vibe/alert'
</script>

<template>
  <div class="grid max-w-md gap-3">
    <VibeAlert description="Drafts are saved on this device only." />
    <VibeAlert variant="success" title="Domain verified" />
    <VibeAlert variant="warning" title="You have used 90% of your storage" />
    <VibeAlert variant="danger" title="The last build failed" />
  </div>
</template>
