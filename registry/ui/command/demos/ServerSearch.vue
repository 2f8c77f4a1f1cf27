<script setup lang="ts">
import { ref, watch } from 'vue'
import { VibeCommand } from '@/components/vibe/command'

const articles = ['Reset a password', 'Export invoices', 'Close an account'].map((label) => ({
  label,
}))
const search = ref('')
const results = ref(articles)
const isLoading = ref(false)

// The timer stands in for a request. Cleaning up drops an answer that is out of date.
watch(search, (text, _previous, onCleanup) => {
  isLoading.value = true
  const request = setTimeout(() => {
    results.value = articles.filter(({ label }) => label.toLowerCase().includes(text.toLowerCase()))
    isLoading.value = false
  }, 400)
  onCleanup(() => clearTimeout(request))
})
</script>

<template>
  <VibeCommand
    v-model:search="search"
    :items="results"
    :filter="false"
    :loading="isLoading"
    search-label="Search help"
    class="max-w-sm"
  />
</template>
