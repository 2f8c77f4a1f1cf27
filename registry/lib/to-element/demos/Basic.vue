<script setup lang="ts">
import { useTemplateRef } from 'vue'
import { VibeButton } from '@/components/vibe/button'
import { toElement } from '@/lib/to-element'

const save = useTemplateRef('save')
</script>

<template>
  <div class="flex flex-wrap gap-2">
    <VibeButton variant="outline" @click="toElement(save)?.focus()">Move focus to Save</VibeButton>
    <VibeButton ref="save" class="focus:focus-ring">Save</VibeButton>
  </div>
</template>
