<script setup lang="ts">
import { VibeAvatar } from '@/components/vibe/avatar'
import { VibeHoverCard } from '@/components/vibe/hover-card'
import { VibeLink } from '@/components/vibe/link'
</script>

<template>
  <p class="text-sm">
    Reviewed by
    <VibeHoverCard class="flex gap-3">
      <template #trigger><VibeLink href="#ada">Ada Park</VibeLink></template>
      <VibeAvatar name="Ada Park" aria-hidden="true" />
      <div>
        <p class="font-semibold">Ada Park</p>
        <p class="text-muted-foreground">Designs the checkout. Works from Lisbon.</p>
      </div>
    </VibeHoverCard>
  </p>
</template>
