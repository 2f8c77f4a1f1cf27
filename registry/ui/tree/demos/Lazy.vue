<script setup lang="ts">
import { ref } from 'vue'
import { VibeTree, type TreeNode } from '@/components/vibe/tree'

const years = ref<TreeNode[]>(['2025', '2024', '2023'].map((id) => ({ id, label: id, lazy: true })))

async function load(year: TreeNode): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, 600))
  year.children ??= ['Q1', 'Q2', 'Q3', 'Q4'].map((label) => ({ id: `${year.id} ${label}`, label }))
}
</script>

<template>
  <VibeTree :items="years" label="Reports" class="max-w-64" @expand="load" />
</template>
