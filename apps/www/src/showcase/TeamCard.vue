<script setup lang="ts">
import { VibeAvatar } from '@/components/vibe/avatar'
import { VibeSelect } from '@/components/vibe/select'
import ShowcaseCard from './ShowcaseCard.vue'

const members = [
  { name: 'Amara Okafor', email: 'amara@example.com', role: 'Owner' },
  { name: 'Jonas Weber', email: 'jonas@example.com', role: 'Editor' },
  { name: 'Mei Tanaka', email: 'mei@example.com', role: 'Viewer' },
]
</script>

<template>
  <ShowcaseCard title="Team" description="Who can open this project.">
    <div v-for="{ name, email, role } in members" :key="name" class="flex items-center gap-2.5">
      <VibeAvatar :name size="sm" aria-hidden="true" />
      <div class="min-w-0 grow *:truncate">
        <p class="font-medium">{{ name }}</p>
        <p class="text-xs text-muted-foreground">{{ email }}</p>
      </div>
      <div class="shrink-0">
        <VibeSelect
          :default-value="role"
          :options="['Owner', 'Editor', 'Viewer']"
          size="sm"
          :aria-label="`Role of ${name}`"
        />
      </div>
    </div>
  </ShowcaseCard>
</template>
