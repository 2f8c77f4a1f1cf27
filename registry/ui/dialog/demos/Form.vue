<script setup lang="ts">
import { ref } from 'vue'
import { VibeButton } from '@/components/vibe/button'
import {
  VibeDialog,
  VibeDialogClose,
  VibeDialogContent,
  VibeDialogDescription,
  VibeDialogFooter,
  VibeDialogHeader,
  VibeDialogTitle,
  VibeDialogTrigger,
} from '@/components/vibe/dialog'
import { VibeField } from '@/components/vibe/field'
import { VibeInput } from '@/components/vibe/input'

const isOpen = ref(false)
const name = ref('Spring launch')

function rename(event: Event): void {
  name.value = String(new FormData(event.target as HTMLFormElement).get('name'))
  isOpen.value = false
}
</script>

<template>
  <VibeDialog v-model:open="isOpen">
    <VibeDialogTrigger as-child
      ><VibeButton variant="outline" icon="pencil"
        >Rename “{{ name }}”</VibeButton
      ></VibeDialogTrigger
    >
    <VibeDialogContent size="sm">
      <VibeDialogHeader>
        <VibeDialogTitle>Rename project</VibeDialogTitle>
        <VibeDialogDescription>Links to it keep working.</VibeDialogDescription>
      </VibeDialogHeader>
      <form class="grid gap-5" @submit.prevent="rename">
        <VibeField label="Name"><VibeInput name="name" :default-value="name" required /></VibeField>
        <VibeDialogFooter>
          <VibeDialogClose as-child
            ><VibeButton variant="outline">Cancel</VibeButton></VibeDialogClose
          >
          <VibeButton type="submit">Rename</VibeButton>
        </VibeDialogFooter>
      </form>
    </VibeDialogContent>
  </VibeDialog>
</template>
