<script setup lang="ts">
import { VibeCombobox } from '@/components/vibe/combobox'
import { VibeField } from '@/components/vibe/field'
import { VibeOption, VibeOptionGroup } from '@/components/vibe/option-list'

const teams = { Design: ['Ada', 'Grace'], Engineering: ['Alan', 'Edsger', 'Barbara'] }
</script>

<template>
  <VibeField label="Reviewer" class="max-w-xs">
    <VibeCombobox placeholder="Search people">
      <VibeOptionGroup v-for="(people, team) in teams" :key="team" :label="team">
        <VibeOption v-for="person in people" :key="person" :value="person" />
      </VibeOptionGroup>
    </VibeCombobox>
  </VibeField>
</template>
