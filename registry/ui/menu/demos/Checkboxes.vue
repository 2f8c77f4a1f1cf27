<script setup lang="ts">
import { reactive } from 'vue'
import { VibeButton } from '@/components/vibe/button'
import { VibeDropdownMenu } from '@/components/vibe/dropdown-menu'
import { VibeMenuCheckboxItem, VibeMenuGroup } from '@/components/vibe/menu'

const columns = reactive({ Status: true, Owner: true, Budget: false })
</script>

<template>
  <VibeDropdownMenu>
    <template #trigger><VibeButton variant="outline" icon="eye">Columns</VibeButton></template>
    <VibeMenuGroup label="Show">
      <VibeMenuCheckboxItem v-for="(_, name) in columns" :key="name" v-model="columns[name]">{{
        name
      }}</VibeMenuCheckboxItem>
    </VibeMenuGroup>
  </VibeDropdownMenu>
</template>
