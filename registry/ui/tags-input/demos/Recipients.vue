<script setup lang="ts">
import { VibeField } from '@/components/vibe/field'
import { VibeTagsInput } from '@/components/vibe/tags-input'

const check = (tag: string): string | undefined =>
  /^\S+@\S+\.\S+$/.test(tag) ? undefined : `${tag} is not an email address.`
</script>

<template>
  <VibeField label="To" hint="You can paste a list." class="max-w-sm"
    ><VibeTagsInput
      :default-value="['ada@example.com', 'grace@example.com', 'alan@example.com']"
      delimiters=",; "
      :validate="check"
  /></VibeField>
</template>
