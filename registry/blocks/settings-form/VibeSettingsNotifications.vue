<script setup lang="ts">
import { VibeFormField } from '@/components/vibe/form'
import { VibeRadioGroup } from '@/components/vibe/radio-group'
import { VibeSwitch } from '@/components/vibe/switch'
import VibeSettingsSection from './VibeSettingsSection.vue'

const topics = [
  { name: 'mentions', label: 'Mentions', hint: 'Someone names you in a comment.' },
  { name: 'assignments', label: 'Assignments', hint: 'A task is given to you.' },
  { name: 'comments', label: 'Comments', hint: 'There is a reply to something you follow.' },
  { name: 'news', label: 'Product news', hint: 'What is new, once a month at most.' },
]

const digests = [
  { value: 'daily', label: 'Daily', description: 'Each morning' },
  { value: 'weekly', label: 'Weekly', description: 'On Mondays' },
  { value: 'never', label: 'Never', description: 'No summary' },
]
</script>

<template>
  <VibeSettingsSection title="Email" description="Choose what is worth an interruption.">
    <div class="-my-4 divide-y divide-border">
      <VibeFormField
        v-for="{ name, label, hint } in topics"
        :key="name"
        :name="`notifications.${name}`"
        :label
        :hint
        orientation="horizontal"
        class="py-4"
      >
        <VibeSwitch class="row-span-2" />
      </VibeFormField>
    </div>
  </VibeSettingsSection>

  <VibeSettingsSection title="Digest" description="A summary of everything else.">
    <VibeFormField name="digest" label="How often"
      ><VibeRadioGroup :options="digests" variant="card" class="sm:grid sm:grid-cols-3"
    /></VibeFormField>
  </VibeSettingsSection>
</template>
