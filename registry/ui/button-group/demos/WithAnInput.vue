<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import { VibeButtonGroup } from '@/components/vibe/button-group'
import { VibeInput } from '@/components/vibe/input'
</script>

<template>
  <VibeButtonGroup label="Discount" class="w-full max-w-sm">
    <VibeInput aria-label="Discount code" placeholder="SPRING10" />
    <VibeButton variant="outline" class="border-input">Apply</VibeButton>
  </VibeButtonGroup>
</template>
