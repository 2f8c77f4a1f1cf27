<script setup lang="ts">
import { resolveIcon } from '@/components/vibe/icon'
import { VibeLink } from '@/components/vibe/link'
import { cn } from '@/lib/cn'
import { inPanelContext } from './context'
import type { VibeNavigationMenuLinkProps } from './types'
import { navigationMenuEntryVariants, navigationMenuLinkVariants } from './variants'

const props = withDefaults(defineProps<VibeNavigationMenuLinkProps>(), { active: undefined })

const isInPanel = inPanelContext.inject()
</script>

<template>
  <VibeLink
    :to
    :href
    :active
    variant="muted"
    :class="
      cn(isInPanel ? navigationMenuLinkVariants() : navigationMenuEntryVariants(), props.class)
    "
  >
    <span v-if="icon" class="flex h-lh items-center text-muted-foreground" aria-hidden="true"
      ><component :is="resolveIcon(icon)" class="size-4"
    /></span>
    <span class="grid">
      <span class="font-control">{{ label }}</span>
      <span v-if="description && isInPanel" class="font-normal text-muted-foreground">{{
        description
      }}</span>
    </span>
  </VibeLink>
</template>
