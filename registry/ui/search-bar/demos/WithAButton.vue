<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import { VibeSearchBar } from '@/components/vibe/search-bar'
</script>

<template>
  <form role="search" class="flex max-w-md gap-2" @submit.prevent>
    <VibeSearchBar name="q" size="lg" search-label="Search the help centre" />
    <VibeButton type="submit" size="lg">Search</VibeButton>
  </form>
</template>
