<script setup lang="ts">
import { VibeCombobox } from '@/components/vibe/combobox'
import { VibeField } from '@/components/vibe/field'

const people = ['Ada Lovelace', 'Alan Turing', 'Barbara Liskov', 'Grace Hopper'].map(
  (label, index) => ({
    value: index + 1,
    label,
    description: `${label.split(' ')[0]?.toLowerCase()}@example.com`,
  }),
)

// Stands in for a request.
async function findPeople(query: string): Promise<typeof people> {
  await new Promise((resolve) => setTimeout(resolve, 400))
  return people.filter(({ label }) => label.toLowerCase().includes(query.toLowerCase()))
}
</script>

<template>
  <VibeField label="Assignee" class="max-w-xs"
    ><VibeCombobox :load="findPeople" placeholder="Search people"
  /></VibeField>
</template>
