<script setup lang="ts">
import { ref } from 'vue'
import { VibeButton } from '@/components/vibe/button'
import { VibeTree, type TreeNode } from '@/components/vibe/tree'

interface Category extends TreeNode {
  id: string
  count: number
}

const categories: Category[] = [
  {
    id: 'furniture',
    label: 'Furniture',
    count: 64,
    children: [
      { id: 'chairs', label: 'Chairs', count: 41 },
      { id: 'desks', label: 'Desks', count: 23 },
    ],
  },
  {
    id: 'lighting',
    label: 'Lighting',
    count: 18,
    children: [{ id: 'lamps', label: 'Lamps', count: 18 }],
  },
]
const expanded = ref(['furniture'])
</script>

<template>
  <div class="grid max-w-64 gap-2">
    <VibeTree
      v-model:expanded="expanded"
      :items="categories"
      label="Categories"
      selection-mode="none"
    >
      <template #trailing="{ item }">
        <span class="text-xs text-muted-foreground tabular-nums">{{ item.count }}</span>
      </template>
    </VibeTree>
    <VibeButton variant="outline" size="sm" class="w-fit" @click="expanded = []"
      >Close all</VibeButton
    >
  </div>
</template>
