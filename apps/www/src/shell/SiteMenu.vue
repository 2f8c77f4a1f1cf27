<script setup lang="ts">
import { withBase } from 'vitepress'
import { VibeSheet } from '@/components/vibe/sheet'
import { areas } from './navigation.ts'
import SiteNav from './SiteNav.vue'

const isOpen = defineModel<boolean>('open')

function closeOnLink({ target }: MouseEvent): void {
  if (target instanceof Element && target.closest('a')) isOpen.value = false
}
</script>

<template>
  <VibeSheet v-model:open="isOpen" title="Menu" side="end">
    <div class="-mx-2.5" @click="closeOnLink">
      <a
        v-for="{ title, path } in areas"
        :key="path"
        :href="withBase(path)"
        class="block rounded-control px-2.5 py-2 text-base font-medium focus-visible:focus-ring focus-visible:-outline-offset-2"
      >
        {{ title }}
      </a>
      <SiteNav class="mt-3 border-t border-border pt-3" />
    </div>
  </VibeSheet>
</template>
