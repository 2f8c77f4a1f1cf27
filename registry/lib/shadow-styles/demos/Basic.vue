<script setup lang="ts">
import { createApp, h, onBeforeUnmount, onMounted, useTemplateRef } from 'vue'
import { createShadowStyles } from '@/lib/shadow-styles'

// An app imports this from './style.css?inline'.
const css = `
  :root { --primary: teal; --primary-foreground: white; }
  p { margin: 0; padding: 0.5rem 1rem; background: var(--primary); color: var(--primary-foreground); }
`

const host = useTemplateRef('host')
const widget = createApp(() => h('p', "In a shadow root, with the page's colours"))

onMounted(() => {
  const root = host.value?.attachShadow({ mode: 'open' })
  if (root)
    widget.use(createShadowStyles(css)).mount(root.appendChild(document.createElement('div')))
})
onBeforeUnmount(() => widget.unmount())
</script>

<template>
  <div ref="host" />
</template>
