<script setup lang="ts">
import { h } from 'vue'
import { VibeButton } from '@/components/vibe/button'
import { VibeDialog } from '@/components/vibe/dialog'
import { renderDetached, useAppContext } from '@/lib/app-context'

const context = useAppContext()

function show(): void {
  const remove: () => void = renderDetached(context(), () =>
    h(VibeDialog, { title: 'Made in code', defaultOpen: true, onClosed: () => remove() }),
  )
}
</script>

<template>
  <VibeButton variant="outline" aria-haspopup="dialog" @click="show">Open from code</VibeButton>
</template>
