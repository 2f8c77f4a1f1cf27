<script setup lang="ts">
import { shallowRef } from 'vue'
import { VibeButton } from '@/components/vibe/button'
import { VibeCheckbox } from '@/components/vibe/checkbox'
import { VibeField } from '@/components/vibe/field'
import { VibeInput } from '@/components/vibe/input'
import { VibeTagsInput } from '@/components/vibe/tags-input'
import { VibeToggleGroup } from '@/components/vibe/toggle-group'
import ShowcaseCard from './ShowcaseCard.vue'

const isCreated = shallowRef(false)
</script>

<template>
  <ShowcaseCard title="New project" description="You can change all of this later.">
    <form
      class="grid grid-cols-1 gap-4"
      @submit.prevent="isCreated = true"
      @input="isCreated = false"
      @reset="isCreated = false"
    >
      <VibeField label="Name" required>
        <VibeInput default-value="Aurora" autocomplete="off" />
      </VibeField>
      <VibeField label="Topics">
        <VibeTagsInput :default-value="['design', 'vue']" placeholder="Add one" />
      </VibeField>
      <VibeField label="Visible to">
        <VibeToggleGroup
          default-value="Team"
          :options="['Me', 'Team', 'Anyone']"
          mandatory
          class="w-full *:grow"
        />
      </VibeField>
      <VibeCheckbox label="Start with a README" default-value />
      <div class="flex flex-wrap gap-2 *:grow">
        <VibeButton type="reset" variant="outline">Reset</VibeButton>
        <VibeButton type="submit" :icon="isCreated ? 'check' : 'plus'">
          {{ isCreated ? 'Created' : 'Create' }}
        </VibeButton>
      </div>
    </form>
  </ShowcaseCard>
</template>
