<script setup lang="ts">
import { VibeAvatar } from '@/components/vibe/avatar'
import { VibeBadge } from '@/components/vibe/badge'
import { VibeCard } from '@/components/vibe/card'
import { StarIcon } from '@/components/vibe/icon'
import { VibeLink } from '@/components/vibe/link'
import { useLocale } from '@/lib/locale'
import type { ProfileProject } from './types'

defineProps<{ project: ProfileProject }>()

const locale = useLocale()
</script>

<template>
  <VibeCard as="li" class="gap-3 p-5 transition-[border-color] duration-fast hover:border-input">
    <h3 class="flex items-center gap-3 text-base font-semibold tracking-tight">
      <VibeAvatar :name="project.name" label="" shape="square" size="sm" />
      <VibeLink
        :to="project.to"
        variant="inherit"
        class="no-underline after:absolute after:inset-0"
        >{{ project.name }}</VibeLink
      >
    </h3>
    <p class="grow text-muted-foreground">{{ project.text }}</p>
    <p class="flex items-center gap-1.5 text-[0.8125rem] text-muted-foreground">
      <VibeBadge :label="project.topic" variant="outline" class="static me-auto" />
      <StarIcon class="size-3.5" aria-hidden="true" />
      {{ project.stars.toLocaleString(locale) }} <span class="sr-only">stars</span>
    </p>
  </VibeCard>
</template>
