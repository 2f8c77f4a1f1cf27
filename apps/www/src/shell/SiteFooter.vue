<script setup lang="ts">
import { withBase } from 'vitepress'
import { VibeLink } from '@/components/vibe/link'

const files = { 'Registry JSON': '/r/registry.json', 'llms.txt': '/llms.txt' }
</script>

<template>
  <footer class="border-t border-border text-sm text-muted-foreground">
    <div class="site-width flex flex-wrap items-center gap-x-6 gap-y-3 py-8">
      <p class="me-auto">Vibe is MIT licensed. This site is made of its components.</p>
      <VibeLink v-for="(path, title) in files" :key="path" :href="withBase(path)" variant="muted">
        {{ title }}
      </VibeLink>
    </div>
  </footer>
</template>
