<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import { VibeForm, VibeFormField } from '@/components/vibe/form'
import { VibeInput } from '@/components/vibe/input'
import { emailRule, schemaFromRules } from '@/lib/form-rules'
import type { LoginResetValues, VibeLoginProps } from './types'

defineProps<{ email: string; onSubmit: VibeLoginProps['onResetPassword'] }>()

const schema = schemaFromRules<LoginResetValues>({ email: emailRule() })
</script>

<template>
  <VibeForm
    v-slot="{ isSubmitting }"
    :initial-values="{ email }"
    :validation-schema="schema"
    @submit="onSubmit"
  >
    <VibeFormField name="email" label="Email"
      ><VibeInput type="email" size="lg" autocomplete="username" required
    /></VibeFormField>
    <VibeButton type="submit" size="lg" :loading="isSubmitting">Send the link</VibeButton>
  </VibeForm>
</template>
