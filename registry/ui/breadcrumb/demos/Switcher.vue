<script setup lang="ts">
import { computed, ref } from 'vue'
import { VibeBreadcrumb } from '@/components/vibe/breadcrumb'
import { VibeButton } from '@/components/vibe/button'
import { VibeDropdownMenu } from '@/components/vibe/dropdown-menu'
import { VibeLink } from '@/components/vibe/link'
import { VibeMenuRadioGroup, VibeMenuRadioItem } from '@/components/vibe/menu'

const branch = ref('main')
const items = computed(() => [{ label: 'Website', href: '#website' }, { label: branch.value }])
</script>

<template>
  <VibeBreadcrumb :items nav-label="Repository">
    <template #item="{ item, current }">
      <VibeDropdownMenu v-if="current">
        <template #trigger>
          <VibeButton
            size="sm"
            variant="ghost"
            icon="chevrons-up-down"
            icon-position="right"
            class="px-2"
            >{{ item.label }}</VibeButton
          >
        </template>
        <VibeMenuRadioGroup v-model="branch" label="Branch">
          <VibeMenuRadioItem v-for="value in ['main', 'redesign']" :key="value" :value>{{
            value
          }}</VibeMenuRadioItem>
        </VibeMenuRadioGroup>
      </VibeDropdownMenu>
      <VibeLink v-else :href="item.href" variant="muted">{{ item.label }}</VibeLink>
    </template>
  </VibeBreadcrumb>
</template>
