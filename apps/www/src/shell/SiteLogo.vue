<script setup lang="ts">
import { withBase } from 'vitepress'
import { logoPath } from '../brand.ts'
</script>

<template>
  <a
    :href="withBase('/')"
    class="flex w-fit items-center gap-2 rounded-md text-lg font-semibold tracking-tight text-foreground focus-visible:focus-ring"
  >
    <svg viewBox="0 0 24 24" class="size-6.5" aria-hidden="true">
      <rect width="24" height="24" rx="7" class="fill-primary" />
      <path
        :d="logoPath"
        class="fill-none stroke-primary-foreground"
        stroke-width="2.5"
        stroke-linecap="round"
      />
    </svg>
    Vibe
  </a>
</template>
