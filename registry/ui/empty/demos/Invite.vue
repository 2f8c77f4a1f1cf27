<script setup lang="ts">
import { VibeAvatar, VibeAvatarGroup } from '@/components/vibe/avatar'
import { VibeButton } from '@/components/vibe/button'
import { VibeEmpty } from '@/components/vibe/empty'
</script>

<template>
  <VibeEmpty
    title="Work is better together"
    description="Three people from example.com can join."
    size="sm"
  >
    <template #media>
      <VibeAvatarGroup label="Suggested people">
        <VibeAvatar v-for="name in ['Priya Nair', 'Jonas Weber', 'Mei Tanaka']" :key="name" :name />
      </VibeAvatarGroup>
    </template>
    <template #actions><VibeButton variant="outline" size="sm">Invite them</VibeButton></template>
  </VibeEmpty>
</template>
