<script setup lang="ts">
import { object, string } from 'yup'
import { VibeButton } from '@/components/vibe/button'
import { VibeForm, VibeFormField } from '@/components/vibe/form'
import { VibeInput } from '@/components/vibe/input'
import { VibeInputGroup, VibeInputGroupAddon } from '@/components/vibe/input-group'
import { VibeSpinner } from '@/components/vibe/spinner'

const isFree = (name?: string): Promise<boolean> =>
  new Promise((resolve) => setTimeout(() => resolve(name !== 'docs'), 400))

const schema = object({
  site: string().required('Name the site.').test('free', 'That name is in use.', isFree),
})
</script>

<template>
  <VibeForm v-slot="{ isValidating }" :validation-schema="schema" class="max-w-sm">
    <VibeFormField name="site" label="Site name" hint="Try “docs”.">
      <VibeInputGroup>
        <VibeInput />
        <VibeInputGroupAddon
          ><VibeSpinner v-if="isValidating" label="Checking" />.example.com</VibeInputGroupAddon
        >
      </VibeInputGroup>
    </VibeFormField>
    <VibeButton type="submit" class="w-fit">Publish</VibeButton>
  </VibeForm>
</template>
