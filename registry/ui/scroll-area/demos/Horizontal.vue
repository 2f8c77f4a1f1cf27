<script setup lang="ts">
import { VibeAvatar } from '@/components/vibe/avatar'
import { VibeScrollArea } from '@/components/vibe/scroll-area'

const people = ['Amara', 'Jonas', 'Mei', 'Luis', 'Priya', 'Sam', 'Noor', 'Eva', 'Tomás']
</script>

<template>
  <VibeScrollArea label="Recent contacts" orientation="horizontal" fade class="max-w-sm">
    <ul class="flex w-max gap-5 pb-3 text-xs">
      <li v-for="name in people" :key="name" class="grid justify-items-center gap-1.5">
        <VibeAvatar :name label="" size="lg" />
        {{ name }}
      </li>
    </ul>
  </VibeScrollArea>
</template>
