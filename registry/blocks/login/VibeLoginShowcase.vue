<script setup lang="ts">
import { VibeAvatar } from '@/components/vibe/avatar'
import { VibeBadge } from '@/components/vibe/badge'
import {
  VibeCard,
  VibeCardAction,
  VibeCardContent,
  VibeCardDescription,
  VibeCardHeader,
  VibeCardTitle,
} from '@/components/vibe/card'
import { CircleCheckIcon, ClockIcon } from '@/components/vibe/icon'
import { VibeProgress } from '@/components/vibe/progress'
import { sampleTasks } from './sample-data'
import type { LoginQuote } from './types'

defineProps<{ quote: LoginQuote }>()

const doneCount = sampleTasks.filter((task) => task.isDone).length
</script>

<template>
  <div
    class="relative isolate flex flex-col gap-12 overflow-hidden rounded-surface border border-border bg-primary-subtle p-12"
  >
    <div
      class="absolute inset-0 -z-10 bg-radial-[at_50%_35%] from-primary/45 to-transparent to-70%"
    />
    <div
      class="absolute inset-0 -z-10 bg-[radial-gradient(var(--primary)_1px,transparent_1px)] mask-b-from-20% mask-b-to-75% bg-size-[20px_20px] opacity-35"
    />

    <div class="relative m-auto w-full max-w-sm" aria-hidden="true">
      <div class="absolute inset-x-8 -top-6 h-20 rounded-surface bg-card/40" />
      <div class="absolute inset-x-4 -top-3 h-20 rounded-surface bg-card/70" />
      <VibeCard size="lg" class="shadow-overlay">
        <VibeCardHeader>
          <VibeCardTitle as="p">Spring launch</VibeCardTitle>
          <VibeCardDescription>Due on Friday</VibeCardDescription>
          <VibeCardAction><VibeBadge label="On track" variant="success-subtle" /></VibeCardAction>
        </VibeCardHeader>
        <VibeCardContent class="grid gap-4">
          <VibeProgress
            :value="doneCount"
            :max="sampleTasks.length"
            label="Progress"
            show-value
            class="mb-1"
          />
          <div v-for="task in sampleTasks" :key="task.title" class="flex items-center gap-3">
            <CircleCheckIcon v-if="task.isDone" class="size-4.5 text-success-subtle-foreground" />
            <ClockIcon v-else class="size-4.5 text-muted-foreground" />
            <span class="grow" :class="task.isDone ? 'text-muted-foreground' : 'font-medium'">{{
              task.title
            }}</span>
            <VibeAvatar :name="task.owner" size="xs" />
          </div>
        </VibeCardContent>
      </VibeCard>
    </div>

    <figure class="mx-auto max-w-lg text-center">
      <blockquote class="text-xl/8 font-medium tracking-tight text-balance">
        “{{ quote.text }}”
      </blockquote>
      <figcaption class="mt-6 flex items-center justify-center gap-3 text-start text-sm">
        <VibeAvatar :name="quote.name" label="" />
        <span
          ><span class="block font-semibold">{{ quote.name }}</span
          >{{ quote.role }}</span
        >
      </figcaption>
    </figure>
  </div>
</template>
