<script setup lang="ts">
import { VibeField } from '@/components/vibe/field'
</script>

<template>
  <VibeField v-slot="{ attrs }" label="Brand colour" hint="Used on invoices." name="brand">
    <input type="color" value="#4f46e5" v-bind="attrs" />
  </VibeField>
</template>
