<script setup lang="ts">
import type { Prose } from '../model.ts'
import ProseText from '../shared/ProseText.vue'
import ManualPage from './ManualPage.vue'

defineProps<{ guide: Prose & { title: string } }>()
</script>

<template>
  <ManualPage section="Guides" :title="guide.title" :headings="guide.headings">
    <ProseText :html="guide.html" class="mt-6" />
  </ManualPage>
</template>
