<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import { VibeDropdownMenu } from '@/components/vibe/dropdown-menu'
import { VibeTooltip } from '@/components/vibe/tooltip'

const items = [{ label: 'Rename' }, { label: 'Duplicate' }, { label: 'Archive' }]
</script>

<template>
  <VibeDropdownMenu :items>
    <template #trigger>
      <VibeTooltip text="More actions">
        <VibeButton variant="outline" size="icon" icon="ellipsis" aria-label="More actions" />
      </VibeTooltip>
    </template>
  </VibeDropdownMenu>
</template>
