<script setup lang="ts">
import story from 'virtual:site/story'
import { withBase } from 'vitepress'
import { computed, shallowRef } from 'vue'
import { FileIcon } from '@/components/vibe/icon'
import { VibeToggleGroup } from '@/components/vibe/toggle-group'
import HomeSection from './HomeSection.vue'
import StoryStep from './StoryStep.vue'

const titles = story.edits.map(({ title }) => title)
const chosen = shallowRef(titles[0] ?? '')
const edit = computed(() => story.edits.find(({ title }) => title === chosen.value))
</script>

<template>
  <HomeSection title="Edit freely. Update anyway.">
    <template #lead>
      <p>
        Copied code usually stops getting fixes the day you touch it. Vibe merges three ways, by
        line and then by class, so both changes survive even on the same line.
      </p>
      <p class="text-sm/6">
        The older badge here is staged. The results are those of the CLI's own merge.
        <a :href="withBase('/docs/updating.html')" class="text-link">How updating works</a>
      </p>
    </template>

    <div class="overflow-hidden rounded-surface border border-border bg-card shadow-raised">
      <p
        class="flex items-center gap-3.5 border-b border-border bg-muted px-4 py-2.5 font-mono text-xs text-muted-foreground"
      >
        <FileIcon class="size-4 shrink-0" /> <span class="truncate">src/{{ story.path }}</span>
      </p>
      <ol v-if="edit">
        <StoryStep title="You add the badge" :versions="[story.base]">
          Vibe keeps a record of what it copied.
        </StoryStep>
        <StoryStep title="You make it yours" :versions="[edit.local]" kind="you">
          <VibeToggleGroup
            v-model="chosen"
            :options="titles"
            size="sm"
            mandatory
            aria-label="Your edit"
            class="mt-1.5 [--control-font-size:0.8125rem]"
          />
        </StoryStep>
        <StoryStep
          title="Upstream fixes the same line"
          :versions="[story.upstream]"
          kind="upstream"
        >
          The badge was too short to tap.
        </StoryStep>
        <StoryStep
          title="You run vibe update"
          :versions="edit.merged ? [edit.merged] : [edit.local, story.upstream]"
          :kind="edit.merged ? 'merged' : 'conflict'"
          aria-live="polite"
          :class="edit.merged ? 'bg-success-subtle/40' : 'bg-destructive-subtle/40'"
        >
          <template v-if="edit.merged">Merged: your edit and the fix, with no conflict.</template>
          <template v-else>Both set the height, so Vibe leaves that choice to you.</template>
        </StoryStep>
      </ol>
    </div>
  </HomeSection>
</template>
