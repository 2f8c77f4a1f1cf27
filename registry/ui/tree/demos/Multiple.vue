<script setup lang="ts">
import { ref } from 'vue'
import { VibeTree, type TreeNode } from '@/components/vibe/tree'

const teams: TreeNode[] = [
  {
    id: 'product',
    label: 'Product',
    children: [
      { id: 'design', label: 'Design' },
      { id: 'research', label: 'Research' },
      { id: 'web', label: 'Web' },
    ],
  },
  { id: 'legal', label: 'Legal', disabled: true },
]
const selected = ref<TreeNode['id'][]>(['design', 'web'])
</script>

<template>
  <div class="grid max-w-64 gap-2">
    <VibeTree
      v-model="selected"
      :items="teams"
      label="Share with"
      selection-mode="multiple"
      :default-expanded="['product']"
    />
    <p class="text-sm text-muted-foreground">{{ selected.length }} selected</p>
  </div>
</template>
