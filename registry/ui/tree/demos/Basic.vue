<script setup lang="ts">
import { FileIcon, FolderIcon, FolderOpenIcon } from '@/components/vibe/icon'
import { VibeTree, type TreeNode } from '@/components/vibe/tree'

const files: TreeNode[] = [
  {
    id: 'src',
    label: 'src',
    children: [
      { id: 'pages', label: 'pages', children: [{ id: 'home', label: 'Home.vue' }] },
      { id: 'app', label: 'App.vue' },
      { id: 'main', label: 'main.ts' },
    ],
  },
  { id: 'public', label: 'public', children: [{ id: 'logo', label: 'logo.svg' }] },
  { id: 'package', label: 'package.json' },
]
</script>

<template>
  <VibeTree
    :items="files"
    label="Files"
    :default-expanded="['src']"
    :default-value="['app']"
    class="max-w-64"
  >
    <template #leading="{ item, expanded }">
      <component
        :is="!item.children ? FileIcon : expanded ? FolderOpenIcon : FolderIcon"
        class="size-4 opacity-70"
        aria-hidden="true"
      />
    </template>
  </VibeTree>
</template>
