<script setup lang="ts">
import { VibeAvatar } from '@/components/vibe/avatar'
import { VibeDot } from '@/components/vibe/badge'
</script>

<template>
  <div class="flex items-center gap-3 text-sm">
    <VibeAvatar name="Priya Nair" label="Online" size="lg">
      <VibeDot variant="success" size="lg" class="absolute end-0 bottom-0 ring-2 ring-background" />
    </VibeAvatar>
    <div>
      <p class="font-medium">Priya Nair</p>
      <p class="text-muted-foreground">priya@example.com</p>
    </div>
  </div>
</template>
