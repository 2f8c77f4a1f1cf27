<script setup lang="ts">
import { VibeAvatar, VibeAvatarGroup } from '@/components/vibe/avatar'
import { VibeBadge, VibeDot } from '@/components/vibe/badge'
import { VibeCard } from '@/components/vibe/card'
import {
  CalendarIcon,
  FolderIcon,
  InboxIcon,
  LayoutDashboardIcon,
  UsersIcon,
} from '@/components/vibe/icon'
import { VibeProgress } from '@/components/vibe/progress'
import { sampleBoard } from './sample-data'

const places = {
  Inbox: InboxIcon,
  Board: LayoutDashboardIcon,
  Timeline: CalendarIcon,
  Files: FolderIcon,
  People: UsersIcon,
}
</script>

<template>
  <VibeCard
    role="img"
    aria-label="A project board, with tasks that are planned, in progress and done"
    class="flex-row gap-0 overflow-hidden py-0"
  >
    <div class="flex w-48 shrink-0 flex-col gap-0.5 border-e border-border p-3 max-lg:hidden">
      <p class="mb-3 flex items-center gap-2 p-1 font-semibold">
        <VibeAvatar name="Example Co." size="xs" shape="square" /> Example Co.
      </p>
      <p
        v-for="(icon, name) in places"
        :key="name"
        class="flex items-center gap-2.5 rounded-control px-2 py-1.5"
        :class="
          name === 'Board'
            ? 'bg-primary-subtle font-medium text-primary-subtle-foreground'
            : 'text-muted-foreground'
        "
      >
        <component :is="icon" class="size-4" /> {{ name }}
      </p>
      <VibeProgress :value="68" label="This cycle" size="sm" show-value class="mt-auto p-2" />
    </div>
    <div class="min-w-0 grow">
      <div class="flex h-14 items-center gap-3 border-b border-border px-4">
        <p class="font-semibold">Spring launch</p>
        <VibeBadge label="On track" variant="success-subtle" size="sm" />
        <VibeAvatarGroup class="ms-auto -space-x-0.5">
          <VibeAvatar
            v-for="{ owner } in sampleBoard[0].tasks"
            :key="owner"
            :name="owner"
            size="sm"
          />
        </VibeAvatarGroup>
      </div>
      <div
        class="grid auto-cols-[minmax(13rem,1fr)] grid-flow-col items-start gap-3 bg-muted/60 p-4"
      >
        <div v-for="{ title, tone, tasks } in sampleBoard" :key="title" class="grid gap-2.5">
          <p class="flex items-center gap-2 px-1 font-medium">
            <VibeDot :variant="tone" /> {{ title }}
            <span class="text-muted-foreground">{{ tasks.length }}</span>
          </p>
          <VibeCard v-for="task in tasks" :key="task.id" class="gap-3 p-3 shadow-control">
            <p class="font-medium">{{ task.title }}</p>
            <div class="flex items-center gap-2">
              <VibeBadge :label="task.tag" variant="outline" size="sm" />
              <span class="grow text-xs text-muted-foreground">{{ task.id }}</span>
              <VibeAvatar :name="task.owner" size="xs" />
            </div>
          </VibeCard>
        </div>
      </div>
    </div>
  </VibeCard>
</template>
