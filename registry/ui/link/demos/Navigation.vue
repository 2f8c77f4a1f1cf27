<script setup lang="ts">
import { VibeLink } from '@/components/vibe/link'
</script>

<template>
  <nav aria-label="Project" class="flex flex-wrap gap-5 text-sm">
    <VibeLink href="#overview" variant="muted" active>Overview</VibeLink>
    <VibeLink href="#activity" variant="muted">Activity</VibeLink>
    <VibeLink href="#members" variant="muted">Members</VibeLink>
    <VibeLink href="#billing" variant="muted" disabled>Billing</VibeLink>
  </nav>
</template>
