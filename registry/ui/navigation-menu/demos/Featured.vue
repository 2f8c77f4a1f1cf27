<script setup lang="ts">
import {
  VibeNavigationMenu,
  VibeNavigationMenuItem,
  VibeNavigationMenuLink,
} from '@/components/vibe/navigation-menu'
</script>

<template>
  <div class="min-h-52">
    <VibeNavigationMenu nav-label="Learn">
      <VibeNavigationMenuItem label="Guides" class="w-md gap-x-1.5 sm:grid-cols-2">
        <VibeNavigationMenuLink
          label="Start here"
          description="Open a shop in ten minutes."
          href="#start"
          class="row-span-3 items-end bg-muted p-4"
        />
        <VibeNavigationMenuLink label="Shipping" href="#shipping" />
        <VibeNavigationMenuLink label="Taxes" href="#taxes" />
        <VibeNavigationMenuLink label="Returns" href="#returns" />
      </VibeNavigationMenuItem>
      <VibeNavigationMenuLink label="Reference" href="#reference" active />
    </VibeNavigationMenu>
  </div>
</template>
