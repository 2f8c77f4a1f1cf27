<script setup lang="ts">
import { VibeField } from '@/components/vibe/field'
import { VibeMultiSelect } from '@/components/vibe/multi-select'

const repositories = ['api', 'billing', 'design-tokens', 'docs', 'mobile', 'website']

// Stands in for a request.
async function findRepositories(query: string): Promise<string[]> {
  await new Promise((resolve) => setTimeout(resolve, 400))
  return repositories.filter((name) => name.includes(query.toLowerCase()))
}
</script>

<template>
  <VibeField label="Repositories" class="max-w-sm"
    ><VibeMultiSelect :load="findRepositories" placeholder="Search repositories"
  /></VibeField>
</template>
