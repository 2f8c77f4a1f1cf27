<script setup lang="ts">
import { VibeCard } from '@/components/vibe/card'
import { VibeEmpty } from '@/components/vibe/empty'
import { resolveIcon } from '@/components/vibe/icon'
import type { ProfileEvent } from './types'

defineProps<{ title: string; events: ProfileEvent[] }>()
</script>

<template>
  <VibeCard as="section" class="p-5">
    <h2 class="text-base font-semibold tracking-tight">{{ title }}</h2>
    <ol v-if="events.length > 0">
      <li
        v-for="event in events"
        :key="event.id"
        class="relative flex gap-3 not-last:pb-5 not-last:before:absolute not-last:before:start-4 not-last:before:top-9 not-last:before:bottom-1 not-last:before:border-s not-last:before:border-border"
      >
        <component
          :is="resolveIcon(event.icon)"
          class="size-8 shrink-0 rounded-full bg-muted p-2 text-muted-foreground"
          aria-hidden="true"
        />
        <div class="min-w-0 grow pt-1.5 text-muted-foreground">
          <p class="flex justify-between gap-x-4 max-sm:flex-col sm:items-baseline">
            <span
              >{{ event.action }}
              <span class="font-medium text-foreground">{{ event.subject }}</span></span
            >
            <span class="shrink-0 text-xs/5">{{ event.when }}</span>
          </p>
          <p v-if="event.note" class="mt-2 rounded-control bg-muted px-3 py-2.5">
            {{ event.note }}
          </p>
        </div>
      </li>
    </ol>
    <VibeEmpty v-else title="Nothing yet" size="sm" />
  </VibeCard>
</template>
