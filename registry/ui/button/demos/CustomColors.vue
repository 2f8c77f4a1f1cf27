<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
</script>

<template>
  <div class="flex flex-wrap items-center gap-2">
    <VibeButton color="#0f766e">Approve</VibeButton>
    <VibeButton color="gold" icon="star">Upgrade</VibeButton>
    <VibeButton color="deeppink" variant="secondary" icon="heart">Sponsor</VibeButton>
    <VibeButton color="darkorange" variant="outline">Review</VibeButton>
  </div>
</template>
