<script setup lang="ts">
import { ref } from 'vue'
import { VibeContextMenu } from '@/components/vibe/context-menu'
import { ImageIcon, RotateCwIcon } from '@/components/vibe/icon'
import {
  VibeMenuItem,
  VibeMenuRadioGroup,
  VibeMenuRadioItem,
  VibeMenuSub,
} from '@/components/vibe/menu'

const size = ref('Medium')
</script>

<template>
  <VibeContextMenu>
    <template #trigger>
      <div
        class="grid h-32 max-w-sm place-items-center rounded-surface bg-muted text-sm select-none"
      >
        {{ size }} thumbnails
      </div>
    </template>
    <VibeMenuItem :icon="RotateCwIcon">Refresh</VibeMenuItem>
    <VibeMenuSub label="Size" :icon="ImageIcon">
      <VibeMenuRadioGroup v-model="size">
        <VibeMenuRadioItem v-for="value in ['Small', 'Medium', 'Large']" :key="value" :value>{{
          value
        }}</VibeMenuRadioItem>
      </VibeMenuRadioGroup>
    </VibeMenuSub>
  </VibeContextMenu>
</template>
