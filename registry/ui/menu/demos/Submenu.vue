<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import { VibeDropdownMenu } from '@/components/vibe/dropdown-menu'
import { FolderIcon, MailIcon, StarIcon } from '@/components/vibe/icon'
import { VibeMenuItem, VibeMenuSub } from '@/components/vibe/menu'
</script>

<template>
  <VibeDropdownMenu>
    <template #trigger><VibeButton variant="outline">Message</VibeButton></template>
    <VibeMenuSub label="Move to" :icon="FolderIcon">
      <VibeMenuItem>Receipts</VibeMenuItem>
      <VibeMenuItem>Travel</VibeMenuItem>
    </VibeMenuSub>
    <VibeMenuItem :icon="MailIcon">Forward</VibeMenuItem>
    <VibeMenuItem :icon="StarIcon">Star</VibeMenuItem>
  </VibeDropdownMenu>
</template>
