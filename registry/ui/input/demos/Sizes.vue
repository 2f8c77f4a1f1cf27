<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import { ControlSizes } from '@/components/vibe/field'
import { VibeInput } from '@/components/vibe/input'
</script>

<template>
  <div class="grid max-w-sm gap-3">
    <div v-for="size in ControlSizes" :key="size" class="flex gap-2">
      <VibeInput :size type="email" placeholder="ada@example.com" :aria-label="`Email, ${size}`" />
      <VibeButton :size>Invite</VibeButton>
    </div>
  </div>
</template>
