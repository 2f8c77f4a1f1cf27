<script setup lang="ts">
import { onMounted, shallowRef, useTemplateRef } from 'vue'
import { BuiltHtml } from './built-html.ts'
import CopyButton from './CopyButton.vue'

defineProps<{ html: string }>()

const root = useTemplateRef('root')
const frames = shallowRef<Element[]>([])

onMounted(() => (frames.value = [...(root.value?.querySelectorAll('.code-frame') ?? [])]))
</script>

<template>
  <div ref="root">
    <BuiltHtml :html class="prose" />
    <Teleport v-for="(frame, at) in frames" :key="at" :to="frame">
      <CopyButton label="Copy code" :source="() => frame.querySelector('pre')" />
    </Teleport>
  </div>
</template>
