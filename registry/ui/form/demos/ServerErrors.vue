<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import { VibeForm, VibeFormField } from '@/components/vibe/form'
import type { FormApi } from '@/components/vibe/form'
import { VibeInput } from '@/components/vibe/input'

async function rename(
  values: { handle: string },
  form: FormApi<{ handle: string }>,
): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, 600))
  if (values.handle === 'admin') form.setErrors({ handle: 'That handle is taken.' })
  else form.reset(values)
}
</script>

<template>
  <VibeForm
    v-slot="{ isDirty, isSubmitting }"
    :initial-values="{ handle: 'ada' }"
    class="max-w-sm"
    @submit="rename"
  >
    <VibeFormField name="handle" label="Handle" hint="Try “admin”." required
      ><VibeInput
    /></VibeFormField>
    <div class="flex gap-2">
      <VibeButton type="submit" :loading="isSubmitting">Save</VibeButton>
      <VibeButton v-if="isDirty" type="reset" variant="ghost">Discard</VibeButton>
    </div>
  </VibeForm>
</template>
