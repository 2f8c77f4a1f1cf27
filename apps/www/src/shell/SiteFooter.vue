<script setup lang="ts">
import { withBase } from 'vitepress'

const files = { 'Registry JSON': '/r/registry.json', 'llms.txt': '/llms.txt' }
</script>

<template>
  <footer class="border-t border-border text-sm text-muted-foreground">
    <div class="site-width flex flex-wrap items-center gap-x-6 gap-y-3 py-8">
      <p class="me-auto">Vibe is MIT licensed. This site is made of its components.</p>
      <!-- Plain links: hydration makes their addresses absolute, so they outlive this page's depth. -->
      <a
        v-for="(path, title) in files"
        :key="path"
        :href="withBase(path)"
        class="rounded-xs hover:text-foreground focus-visible:focus-ring"
      >
        {{ title }}
      </a>
    </div>
  </footer>
</template>
