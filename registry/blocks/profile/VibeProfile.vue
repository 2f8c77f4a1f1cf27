<script setup lang="ts">
import { VibeAvatar } from '@/components/vibe/avatar'
import { VibeButton } from '@/components/vibe/button'
import { VibeTabs } from '@/components/vibe/tabs'
import { useControllableState } from '@/composables/use-controllable-state'
import { cn } from '@/lib/cn'
import { checkModel } from '@/lib/warn'
import { sampleActivity, sampleContributions, samplePerson, sampleProjects } from './sample-data'
import type { VibeProfileProps } from './types'
import VibeProfileAbout from './VibeProfileAbout.vue'
import VibeProfileActivity from './VibeProfileActivity.vue'
import VibeProfileContributions from './VibeProfileContributions.vue'
import VibeProfileMessage from './VibeProfileMessage.vue'
import VibeProfileProject from './VibeProfileProject.vue'
import VibeProfileProjects from './VibeProfileProjects.vue'

const props = withDefaults(defineProps<VibeProfileProps>(), {
  person: () => samplePerson,
  projects: () => sampleProjects,
  activity: () => sampleActivity,
  contributions: () => sampleContributions,
  followed: undefined,
})

const emit = defineEmits<{
  /** The viewer followed or unfollowed them. */
  'update:followed': [followed: boolean]
  /** The `message` handler threw. The dialog has already told the user. */
  'error': [error: unknown]
}>()

defineSlots<{
  /** In place of the pattern at the top: a picture that fills its box. */
  cover?: () => unknown
  /** In place of the Message and Follow buttons, as on the viewer's own page. */
  actions?: () => unknown
}>()

checkModel('v-model:followed')

const tabs = [
  { value: 'overview', label: 'Overview' },
  { value: 'projects', label: 'Projects' },
  { value: 'activity', label: 'Activity' },
]

const isFollowed = useControllableState({
  value: () => props.followed,
  defaultValue: () => props.defaultFollowed,
  onChange: (followed) => emit('update:followed', followed),
})
</script>

<template>
  <div
    :class="cn('vibe-profile min-h-dvh bg-background text-foreground', props.class)"
    data-slot="profile"
  >
    <main class="mx-auto max-w-6xl pb-16 sm:px-6 sm:pt-6">
      <div class="h-36 overflow-hidden sm:h-52 sm:rounded-surface">
        <slot name="cover">
          <div
            class="h-full bg-linear-120/oklch from-primary from-20% to-[oklch(from_var(--primary)_0.78_0.13_calc(h+85))]"
          >
            <div
              class="h-full bg-[repeating-radial-gradient(circle_at_85%_120%,transparent_0_31px,var(--primary-foreground)_32px,transparent_33px)] opacity-25"
            />
          </div>
        </slot>
      </div>

      <div class="flex flex-wrap items-end gap-x-5 gap-y-4 px-4 sm:px-8">
        <VibeAvatar
          :name="person.name"
          :src="person.avatar"
          label=""
          size="xl"
          class="relative -mt-12 size-24 text-3xl ring-4 ring-background sm:-mt-10 sm:size-30 sm:text-4xl"
        />
        <div class="min-w-0 grow max-md:order-last max-md:w-full md:pb-1">
          <h1 class="text-2xl font-semibold tracking-tight wrap-anywhere">{{ person.name }}</h1>
          <p class="mt-0.5 text-sm text-muted-foreground">
            <bdi>@{{ person.username }}</bdi> · {{ person.role }}
          </p>
        </div>
        <div class="ms-auto flex gap-2 md:pb-3">
          <slot name="actions">
            <VibeProfileMessage
              :name="person.name"
              :send="onMessage"
              @error="emit('error', $event)"
            />
            <VibeButton
              :variant="isFollowed ? 'secondary' : 'primary'"
              class="min-w-24"
              @click="isFollowed = !isFollowed"
              >{{ isFollowed ? 'Unfollow' : 'Follow' }}</VibeButton
            >
          </slot>
        </div>
      </div>

      <div
        class="mt-6 grid grid-cols-1 items-start gap-x-12 gap-y-8 px-4 sm:px-8 md:mt-10 lg:grid-cols-[17rem_minmax(0,1fr)]"
      >
        <VibeProfileAbout
          :person
          :followers="person.followers + Number(isFollowed)"
          :project-count="projects?.length ?? 0"
        />
        <VibeTabs :items="tabs" label="Profile" class="gap-6 lg:-mt-2">
          <template #overview>
            <div class="grid grid-cols-1 gap-4">
              <VibeProfileContributions v-if="contributions?.length" :counts="contributions" />
              <ul
                v-if="projects?.length"
                aria-label="Pinned projects"
                class="grid gap-4 sm:grid-cols-2"
              >
                <VibeProfileProject
                  v-for="project in projects.slice(0, 2)"
                  :key="project.name"
                  :project
                />
              </ul>
              <VibeProfileActivity title="Latest activity" :events="activity?.slice(0, 3) ?? []" />
            </div>
          </template>
          <template #projects><VibeProfileProjects :projects="projects ?? []" /></template>
          <template #activity
            ><VibeProfileActivity title="All activity" :events="activity ?? []"
          /></template>
        </VibeTabs>
      </div>
    </main>
  </div>
</template>
