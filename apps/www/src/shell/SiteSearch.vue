<script setup lang="ts">
import { useRouter, withBase } from 'vitepress'
import { shallowRef, watch } from 'vue'
import { VibeCommandDialog } from '@/components/vibe/command'
import { VibeShortcut } from '@/components/vibe/shortcut'
import type { SearchEntry } from '../model.ts'
import { fetchData } from '../shared/site-data.ts'

const isOpen = defineModel<boolean>('open')

const router = useRouter()
const entries = shallowRef<SearchEntry[]>()
const hasFailed = shallowRef(false)

async function load(): Promise<void> {
  entries.value = await fetchData<SearchEntry[]>('search').catch(() => undefined)
  hasFailed.value = !entries.value
}

watch(isOpen, (open) => open && load(), { immediate: true })
</script>

<template>
  <VibeCommandDialog
    v-model:open="isOpen"
    :items="entries ?? []"
    :loading="!entries && !hasFailed"
    :limit="40"
    :empty-label="hasFailed ? 'The index did not load. Close this and try again.' : undefined"
    hotkey=""
    title-label="Search"
    search-label="Search items, props and guides"
    @select="router.go(withBase($event.path))"
  >
    <template #footer>
      <div class="flex items-center gap-1.5">
        <VibeShortcut keys="ArrowUp" /><VibeShortcut keys="ArrowDown" /> Move
        <VibeShortcut keys="Enter" class="ms-3" /> Open
        <VibeShortcut keys="Escape" class="ms-3" /> Close
      </div>
    </template>
  </VibeCommandDialog>
</template>
