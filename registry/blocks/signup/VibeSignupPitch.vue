<script setup lang="ts">
import { VibeAvatar, VibeAvatarGroup } from '@/components/vibe/avatar'
import { resolveIcon } from '@/components/vibe/icon'
import type { SignupPitch } from './types'

defineProps<{ pitch: SignupPitch }>()
</script>

<template>
  <section class="max-w-lg max-sm:px-2">
    <h2 class="text-3xl font-semibold tracking-tight text-balance lg:text-5xl/[1.08]">
      {{ pitch.title }}
    </h2>
    <p class="mt-4 text-pretty text-muted-foreground lg:text-lg">{{ pitch.text }}</p>
    <ul class="mt-10 grid gap-6">
      <li v-for="{ icon, title, text } in pitch.benefits" :key="title" class="flex gap-4">
        <component
          :is="resolveIcon(icon)"
          class="size-10 shrink-0 rounded-control border border-border bg-card p-2.5 text-primary-subtle-foreground shadow-control"
          aria-hidden="true"
        />
        <div>
          <h3 class="font-medium">{{ title }}</h3>
          <p class="text-sm text-muted-foreground">{{ text }}</p>
        </div>
      </li>
    </ul>
    <div
      class="mt-10 flex items-center gap-4 border-t border-border pt-8 text-sm text-muted-foreground"
    >
      <VibeAvatarGroup class="-space-x-0.5" aria-hidden="true"
        ><VibeAvatar v-for="name in pitch.people" :key="name" :name
      /></VibeAvatarGroup>
      {{ pitch.proof }}
    </div>
  </section>
</template>
