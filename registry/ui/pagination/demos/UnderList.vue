<script setup lang="ts">
import { ref } from 'vue'
import { VibePagination } from '@/components/vibe/pagination'

const page = ref(2)
</script>

<template>
  <div class="flex flex-wrap items-center justify-between gap-3 border-t border-border pt-3">
    <p class="text-sm text-muted-foreground">
      Invoices {{ page * 25 - 24 }} to {{ page * 25 }} of 400
    </p>
    <VibePagination v-model="page" :total="400" :page-size="25" :siblings="0" size="sm" />
  </div>
</template>
