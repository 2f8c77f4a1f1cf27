<script setup lang="ts">
import { shallowRef, useTemplateRef, watch, type Component } from 'vue'
import type { GalleryItem } from '../model.ts'
import DemoStage from './DemoStage.vue'
import { useSeen } from './use-seen.ts'

const props = defineProps<{
  load: NonNullable<GalleryItem['load']>
  stageClass?: string
}>()

const demo = shallowRef<Component>()

watch(useSeen(useTemplateRef('box')), async () => (demo.value = (await props.load()).default))
</script>

<template>
  <div ref="box">
    <DemoStage v-if="demo" class="animate-fade-in" :class="stageClass">
      <component :is="demo" />
    </DemoStage>
  </div>
</template>
