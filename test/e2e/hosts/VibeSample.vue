<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import { VibeDialog } from '@/components/vibe/dialog'
import { VibeInput } from '@/components/vibe/input'
import { VibeSelect } from '@/components/vibe/select'

defineProps<{ ownClass?: string }>()
</script>

<template>
  <section style="position: absolute; top: 80px; left: 620px; width: 320px">
    <div data-compared style="display: grid; gap: 12px">
      <VibeButton icon="check">Save</VibeButton>
      <VibeButton variant="outline" as="a" href="#docs">Read more</VibeButton>
      <VibeButton variant="danger" disabled>Delete</VibeButton>
      <VibeButton color="teal">Tinted</VibeButton>
      <VibeInput aria-label="Sample name" placeholder="Sample name" />
      <VibeDialog title="Sample dialog" description="It has a select in it.">
        <template #trigger><VibeButton variant="secondary">Open</VibeButton></template>
        <VibeSelect aria-label="Fruit" default-value="Pear" :options="['Apple', 'Pear']" />
        <template #footer="{ close }"><VibeButton @click="close">Done</VibeButton></template>
      </VibeDialog>
      <VibeSelect aria-label="Size" placeholder="Size" :options="['Small', 'Large']" />
    </div>
    <VibeButton id="own-class" :class="ownClass">The app's class</VibeButton>
    <VibeButton id="prefixed-class" class="vb:px-10">A prefixed class</VibeButton>
  </section>
</template>
