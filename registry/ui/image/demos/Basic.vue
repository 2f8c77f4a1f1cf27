<script setup lang="ts">
import { VibeImage } from '@/components/vibe/image'

const src = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 160 90"><path fill="#fde3c8" d="M0 0h160v90H0z"/><circle cx="116" cy="30" r="13" fill="#f59e6b"/><path fill="#8d8fd6" d="M0 70l42-38 36 32 24-16 58 34v8H0z"/><path fill="#45489b" d="M0 90V76l30-12 46 16 44-14 40 12v12z"/></svg>',
)}`
</script>

<template>
  <VibeImage :src alt="Hills at sunrise" :width="320" :height="180" class="rounded-surface" />
</template>
