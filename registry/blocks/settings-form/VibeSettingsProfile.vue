<script setup lang="ts">
import type { ChoiceOption } from '@/components/vibe/field'
import { VibeFormField } from '@/components/vibe/form'
import { VibeInput } from '@/components/vibe/input'
import { VibeInputGroup, VibeInputGroupAddon } from '@/components/vibe/input-group'
import { VibeSelect } from '@/components/vibe/select'
import { VibeTextarea } from '@/components/vibe/textarea'
import { maxBioLength } from './schemas'
import VibeSettingsSection from './VibeSettingsSection.vue'

defineProps<{
  bioLength: number
  languages: ChoiceOption<string>[]
  timeZones: ChoiceOption<string>[]
}>()
</script>

<template>
  <VibeSettingsSection title="About you" description="How you appear to the people you work with.">
    <div class="grid gap-5 sm:grid-cols-2">
      <VibeFormField name="name" label="Full name"
        ><VibeInput autocomplete="name" required
      /></VibeFormField>
      <VibeFormField name="username" label="Username">
        <VibeInputGroup>
          <VibeInputGroupAddon>@</VibeInputGroupAddon>
          <VibeInput autocomplete="username" autocapitalize="none" spellcheck="false" required />
        </VibeInputGroup>
      </VibeFormField>
    </div>
    <VibeFormField
      name="email"
      label="Email"
      hint="For signing in and notifications. Others do not see it."
    >
      <VibeInput type="email" autocomplete="email" required />
    </VibeFormField>
    <VibeFormField name="bio" label="Bio" :hint="`${bioLength} of ${maxBioLength} characters`">
      <VibeTextarea :rows="3" />
    </VibeFormField>
  </VibeSettingsSection>

  <VibeSettingsSection
    title="Language and time"
    description="Used for dates, reminders and emails."
  >
    <div class="grid gap-5 sm:grid-cols-2">
      <VibeFormField name="language" label="Language"
        ><VibeSelect :options="languages"
      /></VibeFormField>
      <VibeFormField name="timeZone" label="Time zone"
        ><VibeSelect :options="timeZones"
      /></VibeFormField>
    </div>
  </VibeSettingsSection>
</template>
