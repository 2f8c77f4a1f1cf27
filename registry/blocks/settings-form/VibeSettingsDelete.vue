<script setup lang="ts">
import { ref } from 'vue'
import { VibeAlertDialog } from '@/components/vibe/alert-dialog'
import { VibeButton } from '@/components/vibe/button'
import { VibeField } from '@/components/vibe/field'
import { VibeInput } from '@/components/vibe/input'
import VibeSettingsSection from './VibeSettingsSection.vue'

defineProps<{ username: string; action?: () => unknown }>()

const emit = defineEmits<{ error: [error: unknown] }>()

const typed = ref('')
</script>

<template>
  <VibeSettingsSection title="Close your account" description="This cannot be undone.">
    <div class="flex flex-wrap items-center justify-between gap-4">
      <p class="text-muted-foreground">Your profile, projects and history go for good.</p>
      <VibeAlertDialog
        title="Delete your account?"
        description="Everything in it is erased, and cannot be brought back."
        variant="danger"
        confirm-label="Delete for good"
        :confirm-disabled="typed.trim() !== username"
        :action
        @update:open="typed = ''"
        @error="emit('error', $event)"
      >
        <template #trigger><VibeButton variant="danger">Delete account</VibeButton></template>
        <VibeField :label="`Type “${username}” to confirm`">
          <VibeInput v-model="typed" autocomplete="off" autocapitalize="none" />
        </VibeField>
      </VibeAlertDialog>
    </div>
  </VibeSettingsSection>
</template>
