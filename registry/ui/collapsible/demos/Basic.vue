<script setup lang="ts">
import { VibeCollapsible } from '@/components/vibe/collapsible'
import { VibeLink } from '@/components/vibe/link'
</script>

<template>
  <VibeCollapsible label="Why do you need my address?" class="max-w-sm text-sm">
    <p class="text-muted-foreground">
      It decides the tax on your invoice. See our
      <VibeLink href="#privacy">privacy notice</VibeLink>.
    </p>
  </VibeCollapsible>
</template>
