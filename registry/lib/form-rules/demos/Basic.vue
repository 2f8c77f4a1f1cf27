<script setup lang="ts">
import { ref } from 'vue'
import { VibeButton } from '@/components/vibe/button'
import { VibeForm, VibeFormField } from '@/components/vibe/form'
import { VibeInput } from '@/components/vibe/input'
import { emailRule, schemaFromRules } from '@/lib/form-rules'

const schema = schemaFromRules<{ email: string }>({ email: emailRule() })
const invited = ref('')
</script>

<template>
  <VibeForm
    :initial-values="{ email: '' }"
    :validation-schema="schema"
    class="max-w-sm"
    @submit="invited = $event.email"
  >
    <VibeFormField name="email" label="Teammate's email"><VibeInput type="email" /></VibeFormField>
    <VibeButton type="submit">Invite</VibeButton>
    <p role="status" class="text-sm empty:sr-only">{{ invited && `Invited ${invited}.` }}</p>
  </VibeForm>
</template>
