<script setup lang="ts">
import { ArrowUpRightIcon } from '@/components/vibe/icon'
import { VibeLink } from '@/components/vibe/link'
</script>

<template>
  <p class="text-sm">
    Incidents are posted on the
    <VibeLink href="https://status.example.com"
      >status page<ArrowUpRightIcon aria-hidden="true"
    /></VibeLink>
  </p>
</template>
