<script setup lang="ts">
import { VibeField } from '@/components/vibe/field'
import { VibeInput } from '@/components/vibe/input'
import { VibeInputGroup, VibeInputGroupAddon } from '@/components/vibe/input-group'
</script>

<template>
  <VibeField label="Subdomain of example.com" class="max-w-sm">
    <VibeInputGroup dir="ltr">
      <VibeInputGroupAddon>https://</VibeInputGroupAddon>
      <VibeInput default-value="northwind" />
      <VibeInputGroupAddon>.example.com</VibeInputGroupAddon>
    </VibeInputGroup>
  </VibeField>
</template>
