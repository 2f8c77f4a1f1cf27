<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import {
  VibeCard,
  VibeCardDescription,
  VibeCardFooter,
  VibeCardHeader,
  VibeCardTitle,
} from '@/components/vibe/card'
</script>

<template>
  <VibeCard variant="raised" class="max-w-sm">
    <VibeCardHeader>
      <VibeCardTitle>Delete this project</VibeCardTitle>
      <VibeCardDescription>Its deployments and settings go with it.</VibeCardDescription>
    </VibeCardHeader>
    <VibeCardFooter class="justify-end border-t border-border pt-(--card-padding)">
      <VibeButton variant="danger">Delete project</VibeButton>
    </VibeCardFooter>
  </VibeCard>
</template>
