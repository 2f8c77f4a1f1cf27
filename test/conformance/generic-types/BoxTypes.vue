<script setup lang="ts">
import { VibeBadge } from '@/components/vibe/badge'
import { VibeBox } from '@/components/vibe/box'
</script>

<template>
  <VibeBox id="plain" class="p-4" data-kind="note" />
  <VibeBox as="a" href="/docs" target="_blank" />
  <VibeBox as="button" type="submit" @click="(event) => event.clientX" />
  <VibeBox as="input" type="email" />
  <VibeBox :as="VibeBadge" label="New" size="sm" />

  <!-- @vue-expect-error A div has no href. -->
  <VibeBox href="/docs" />
  <!-- @vue-expect-error Nor has a button. -->
  <VibeBox as="button" href="/docs" />
  <!-- @vue-expect-error A type that only an input has. -->
  <VibeBox as="button" type="email" />
  <!-- @vue-expect-error No such element. -->
  <VibeBox as="buton" />
  <!-- @vue-expect-error A click has no key. -->
  <VibeBox as="button" @click="(event) => event.key" />
</template>
