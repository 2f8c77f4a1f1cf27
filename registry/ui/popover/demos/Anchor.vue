<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import {
  VibePopover,
  VibePopoverAnchor,
  VibePopoverClose,
  VibePopoverContent,
  VibePopoverTrigger,
} from '@/components/vibe/popover'
</script>

<template>
  <VibePopover>
    <VibePopoverAnchor
      class="flex max-w-sm items-center justify-between gap-3 rounded-surface border border-border py-2 ps-4 pe-2 text-sm"
    >
      Invoice 2041
      <VibePopoverTrigger as-child
        ><VibeButton size="sm" variant="ghost">Details</VibeButton></VibePopoverTrigger
      >
    </VibePopoverAnchor>
    <VibePopoverContent title="Paid in full" class="w-(--radix-popper-anchor-width)">
      <p class="text-muted-foreground">A receipt went to billing@example.com.</p>
      <VibePopoverClose as-child
        ><VibeButton class="mt-4" size="sm" variant="secondary">Done</VibeButton></VibePopoverClose
      >
    </VibePopoverContent>
  </VibePopover>
</template>
