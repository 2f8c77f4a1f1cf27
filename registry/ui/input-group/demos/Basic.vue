<script setup lang="ts">
import { VibeField } from '@/components/vibe/field'
import { MailIcon } from '@/components/vibe/icon'
import { VibeInput } from '@/components/vibe/input'
import { VibeInputGroup, VibeInputGroupAddon } from '@/components/vibe/input-group'
</script>

<template>
  <VibeField label="Email" class="max-w-sm">
    <VibeInputGroup>
      <VibeInputGroupAddon><MailIcon aria-hidden="true" /></VibeInputGroupAddon>
      <VibeInput type="email" placeholder="ada@example.com" />
    </VibeInputGroup>
  </VibeField>
</template>
