<script setup lang="ts">
import { z } from 'zod'
import { ref } from 'vue'
import { VibeButton } from '@/components/vibe/button'
import { VibeCheckbox } from '@/components/vibe/checkbox'
import { VibeForm, VibeFormField } from '@/components/vibe/form'
import { VibeInput } from '@/components/vibe/input'

const schema = z.object({
  email: z.email('Enter an address such as ada@example.com.'),
  password: z.string().min(8, 'Use at least 8 characters.'),
  terms: z.literal(true, 'Accept the terms to go on.'),
})

const account = ref('')
</script>

<template>
  <VibeForm :validation-schema="schema" class="max-w-sm" @submit="account = $event.email">
    <VibeFormField name="email" label="Email" required>
      <VibeInput type="email" autocomplete="email" />
    </VibeFormField>
    <VibeFormField name="password" label="Password" hint="At least 8 characters." required>
      <VibeInput type="password" autocomplete="new-password" />
    </VibeFormField>
    <VibeFormField name="terms"><VibeCheckbox label="I accept the terms" /></VibeFormField>
    <VibeButton type="submit">Create account</VibeButton>
    <p role="status" class="text-sm empty:sr-only">{{ account && `Welcome, ${account}.` }}</p>
  </VibeForm>
</template>
