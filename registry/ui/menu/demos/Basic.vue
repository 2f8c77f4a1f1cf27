<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import { VibeDropdownMenu } from '@/components/vibe/dropdown-menu'
import { CopyIcon, LinkIcon, PencilIcon, TrashIcon } from '@/components/vibe/icon'
import { VibeMenuItem, VibeMenuSeparator } from '@/components/vibe/menu'
</script>

<template>
  <VibeDropdownMenu>
    <template #trigger><VibeButton variant="outline">Document</VibeButton></template>
    <VibeMenuItem :icon="PencilIcon" shortcut="F2">Rename</VibeMenuItem>
    <VibeMenuItem :icon="CopyIcon" disabled>Duplicate</VibeMenuItem>
    <VibeMenuItem :icon="LinkIcon" as="a" href="#history">History</VibeMenuItem>
    <VibeMenuSeparator />
    <VibeMenuItem :icon="TrashIcon" variant="danger">Delete</VibeMenuItem>
  </VibeDropdownMenu>
</template>
