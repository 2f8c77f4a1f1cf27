<script setup lang="ts">
import { shallowRef } from 'vue'
import { VibeAlert } from '@/components/vibe/alert'
import { VibeCalendar } from '@/components/vibe/calendar'
import { VibeCard } from '@/components/vibe/card'
import { VibeCommand, type CommandEntry } from '@/components/vibe/command'
import { VibePinInput } from '@/components/vibe/pin-input'
import { VibeSwitch } from '@/components/vibe/switch'
import ProjectCard from './ProjectCard.vue'
import RevenueCard from './RevenueCard.vue'
import ShowcaseCard from './ShowcaseCard.vue'
import StorageCard from './StorageCard.vue'
import TeamCard from './TeamCard.vue'

defineProps<{
  /** On a wide screen, make four columns that end level. They suit controls of the default size. */
  level?: boolean
}>()

const commands: CommandEntry[] = [
  { group: 'Create', label: 'New project', icon: 'plus', shortcut: { keys: 'P', alt: true } },
  { group: 'Create', label: 'Invite a teammate', icon: 'users' },
  { group: 'Go to', label: 'Inbox', icon: 'inbox', description: '3 unread' },
  { group: 'Go to', label: 'Settings', icon: 'settings' },
  { group: 'Go to', label: 'Billing', icon: 'credit-card' },
]

const isCodeEntered = shallowRef(false)
</script>

<template>
  <!-- A column is never narrower than the code's six boxes, which grow with the theme's controls. -->
  <div
    class="-mb-4 gap-4 [column-width:max(18rem,6*var(--control-height)+4.5rem)] *:flex-col *:*:mb-4 *:*:break-inside-avoid"
    :class="level && 'xl:grid xl:grid-cols-4 xl:*:flex xl:*:*:last:grow'"
  >
    <div>
      <RevenueCard />
      <TeamCard />
    </div>
    <div>
      <ProjectCard />
      <StorageCard />
    </div>
    <div>
      <VibeCard size="sm" class="overflow-x-auto px-2 shadow-control">
        <VibeCalendar default-value="2030-06-12" aria-label="Launch date" class="mx-auto" />
      </VibeCard>
      <ShowcaseCard
        title="Check your email"
        :description="isCodeEntered ? 'That will do.' : 'We sent a code to mei@example.com.'"
      >
        <VibePinInput
          default-value="204"
          aria-label="Verification code"
          @update:model-value="isCodeEntered = $event?.length === 6"
        />
      </ShowcaseCard>
      <VibeAlert
        variant="success"
        title="Version 2.4 is live"
        description="Deployed in 48 seconds."
      />
    </div>
    <div>
      <VibeCommand :items="commands" class="bg-card shadow-control" />
      <ShowcaseCard title="Notifications">
        <VibeSwitch label="Mentions" description="When someone needs you." default-value />
        <VibeSwitch label="Deploys" description="When a release goes out." default-value />
        <VibeSwitch label="Weekly digest" description="Every Monday morning." />
      </ShowcaseCard>
    </div>
  </div>
</template>
