<script setup lang="ts">
import { ref } from 'vue'
import { VibeField } from '@/components/vibe/field'
import { VibeRadio, VibeRadioGroup } from '@/components/vibe/radio-group'

const delivery = ref<string | null>(null)
</script>

<template>
  <VibeField
    label="Delivery"
    required
    :error="delivery ? undefined : 'Choose how to get your order.'"
  >
    <VibeRadioGroup v-model="delivery">
      <VibeRadio value="post">Post <span class="text-muted-foreground">(3 days)</span></VibeRadio>
      <VibeRadio value="collect"
        >Collect <span class="text-muted-foreground">(today)</span></VibeRadio
      >
    </VibeRadioGroup>
  </VibeField>
</template>
