<script setup lang="ts">
import { ref } from 'vue'
import { VibeField } from '@/components/vibe/field'
import { VibeNativeSelect } from '@/components/vibe/native-select'
import { VibeNumberField } from '@/components/vibe/number-field'
import { provideLocale } from '@/lib/locale'

const locale = ref('de-DE')
provideLocale(locale)
</script>

<template>
  <div class="grid max-w-sm grid-cols-2 gap-3">
    <VibeField label="Locale"
      ><VibeNativeSelect v-model="locale" :options="['de-DE', 'en-IN', 'en-US']"
    /></VibeField>
    <VibeField label="Amount"><VibeNumberField :default-value="123456.5" /></VibeField>
  </div>
</template>
