<script setup lang="ts">
import { computed, ref } from 'vue'
import { VibeEmpty } from '@/components/vibe/empty'
import { FolderIcon } from '@/components/vibe/icon'
import { VibeSearchBar } from '@/components/vibe/search-bar'
import { foldText } from '@/lib/fold-text'
import type { ProfileProject } from './types'
import VibeProfileProject from './VibeProfileProject.vue'

const props = defineProps<{ projects: ProfileProject[] }>()

const query = ref('')

const matches = computed(() => {
  const wanted = foldText(query.value.trim())
  return props.projects.filter(({ name, text, topic }) =>
    foldText(`${name} ${text} ${topic}`).includes(wanted),
  )
})
</script>

<template>
  <section class="grid grid-cols-1 gap-4">
    <h2 class="sr-only">Projects</h2>
    <div class="flex items-center justify-between gap-4">
      <VibeSearchBar v-model="query" aria-label="Search projects" class="max-w-xs" />
      <p role="status" class="shrink-0 text-sm text-muted-foreground">
        {{ matches.length }} of {{ projects.length }}
      </p>
    </div>
    <ul v-if="matches.length > 0" class="grid gap-4 sm:grid-cols-2">
      <VibeProfileProject v-for="project in matches" :key="project.name" :project />
    </ul>
    <VibeEmpty
      v-else
      :icon="FolderIcon"
      :title="projects.length > 0 ? 'No project matches' : 'No projects yet'"
      variant="dashed"
    />
  </section>
</template>
