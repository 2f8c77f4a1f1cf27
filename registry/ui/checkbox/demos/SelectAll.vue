<script setup lang="ts">
import { computed, ref } from 'vue'
import { VibeCheckbox, VibeCheckboxGroup } from '@/components/vibe/checkbox'

const scopes = ['Read issues', 'Write issues', 'Manage members']
const granted = ref(['Read issues'])
const hasAll = computed(() => granted.value.length === scopes.length)
</script>

<template>
  <div class="grid gap-2.5">
    <VibeCheckbox
      :model-value="hasAll"
      :indeterminate="granted.length > 0 && !hasAll"
      label="All permissions"
      @update:model-value="granted = $event ? [...scopes] : []"
    />
    <VibeCheckboxGroup
      v-model="granted"
      :options="scopes"
      aria-label="Permissions"
      class="ps-6.5"
    />
  </div>
</template>
