<script setup lang="ts">
import * as v from 'valibot'
import { VibeButton } from '@/components/vibe/button'
import { VibeForm, VibeFormField } from '@/components/vibe/form'
import { VibeInput } from '@/components/vibe/input'

const guest = v.object({ email: v.pipe(v.string(), v.email('Enter an email address.')) })
const schema = v.object({ guests: v.pipe(v.array(guest), v.minLength(1, 'Invite someone.')) })
</script>

<template>
  <VibeForm
    v-slot="{ values, append, remove }"
    :initial-values="{ guests: [{ email: 'grace@example.com' }] }"
    :validation-schema="schema"
    class="max-w-sm"
  >
    <VibeFormField
      v-for="(_, index) in values.guests"
      :key="index"
      :name="`guests[${index}].email`"
      :label="`Guest ${index + 1}`"
    >
      <div class="flex gap-2">
        <VibeInput type="email" />
        <VibeButton
          variant="ghost"
          size="icon"
          icon="trash"
          :aria-label="`Remove guest ${index + 1}`"
          @click="remove('guests', index)"
        />
      </div>
    </VibeFormField>
    <div class="flex gap-2">
      <VibeButton type="submit">Invite</VibeButton>
      <VibeButton variant="outline" icon="plus" @click="append('guests', { email: '' })"
        >Add a guest</VibeButton
      >
    </div>
  </VibeForm>
</template>
