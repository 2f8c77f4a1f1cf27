<script setup lang="ts">
import { VibeAvatar, VibeAvatarGroup } from '@/components/vibe/avatar'

const reviewers = ['Amara Okafor', 'Jonas Weber', 'Mei Tanaka', 'Luis Ortega']
</script>

<template>
  <VibeAvatarGroup label="Reviewers">
    <VibeAvatar v-for="name in reviewers" :key="name" :name />
    <VibeAvatar label="3 more"><template #fallback>+3</template></VibeAvatar>
  </VibeAvatarGroup>
</template>
