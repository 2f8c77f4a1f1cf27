<script setup lang="ts">
import { computed } from 'vue'
import { VibeBadge, VibeBadgeGroup } from '@/components/vibe/badge'
import { CalendarIcon, LinkIcon, MapPinIcon } from '@/components/vibe/icon'
import { VibeLink } from '@/components/vibe/link'
import { useLocale } from '@/lib/locale'
import type { ProfilePerson } from './types'

const props = defineProps<{ person: ProfilePerson; followers: number; projectCount: number }>()

const locale = useLocale()
const counts = computed(() => ({
  Followers: props.followers,
  Following: props.person.following,
  Projects: props.projectCount,
}))
</script>

<template>
  <section class="grid grid-cols-1 gap-6 text-sm">
    <h2 class="sr-only">About</h2>
    <p class="text-[0.9375rem]/6 text-pretty">{{ person.bio }}</p>
    <dl class="grid grid-cols-3 border-y border-border py-4">
      <div v-for="(count, label) in counts" :key="label" class="flex flex-col-reverse">
        <dt class="text-[0.8125rem] text-muted-foreground">{{ label }}</dt>
        <dd class="text-xl font-semibold tracking-tight">{{ count.toLocaleString(locale) }}</dd>
      </div>
    </dl>
    <ul
      class="grid grid-cols-1 gap-3 text-muted-foreground *:flex *:items-center *:gap-2.5 [&_svg]:size-4 [&_svg]:shrink-0"
    >
      <li v-if="person.location"><MapPinIcon aria-hidden="true" /> {{ person.location }}</li>
      <li v-if="person.website">
        <LinkIcon aria-hidden="true" />
        <VibeLink :href="person.website" class="min-w-0 wrap-anywhere">{{
          person.website.replace(/^https?:\/\//, '')
        }}</VibeLink>
      </li>
      <li v-if="person.joined"><CalendarIcon aria-hidden="true" /> Joined {{ person.joined }}</li>
    </ul>
    <VibeBadgeGroup v-if="person.skills.length > 0" label="Skills">
      <VibeBadge
        v-for="skill in person.skills"
        :key="skill"
        :label="skill"
        variant="neutral-subtle"
      />
    </VibeBadgeGroup>
  </section>
</template>
