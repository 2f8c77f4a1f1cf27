<script setup lang="ts">
import { withBase } from 'vitepress'
import { computed, shallowRef } from 'vue'
import { VibeSwitch } from '@/components/vibe/switch'
import type { ItemDetails } from '../model.ts'
import CommandBox from '../shared/CommandBox.vue'
import { firstGuide } from '../shell/navigation.ts'

const { item } = defineProps<{ item: ItemDetails }>()

const isFromSite = shallowRef(false)
const preset = item.kind === 'themes' && /^theme-(.+)/.exec(item.name)?.[1]

const command = computed(() => {
  const registry = isFromSite.value && new URL(withBase('/r'), location.href)
  return `add ${item.name}${registry ? ` --registry ${registry}` : ''}`
})
</script>

<template>
  <CommandBox :commands="[command]" />
  <div class="mt-3 flex flex-wrap items-center justify-between gap-x-6 gap-y-3 text-sm">
    <p class="text-muted-foreground">
      Run it once <a :href="withBase(firstGuide)" class="text-link">Vibe is installed</a> in your
      app.
    </p>
    <VibeSwitch v-model="isFromSite" size="sm" label="Fetch from this site" />
  </div>

  <template v-if="preset">
    <p class="mt-6 mb-3 text-sm text-muted-foreground">
      That is for switching at run time. To give the whole app this look, with no JavaScript:
    </p>
    <CommandBox :commands="[`theme ${preset}`]" />
  </template>
</template>
