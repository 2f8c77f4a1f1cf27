<script setup lang="ts">
import { VibeCheckbox, VibeCheckboxGroup } from '@/components/vibe/checkbox'
</script>

<template>
  <VibeCheckboxGroup :default-value="['backups']" aria-label="Add-ons" class="max-w-sm">
    <VibeCheckbox
      value="backups"
      variant="card"
      label="Daily backups"
      description="Kept for 30 days."
    />
    <VibeCheckbox
      value="audit"
      variant="card"
      label="Audit log"
      description="Every change, and who made it."
    />
  </VibeCheckboxGroup>
</template>
