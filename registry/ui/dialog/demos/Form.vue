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
        <label class="grid gap-1.5 font-medium">
          Name
          <input
            name="name"
            :value="name"
            required
            class="h-control min-w-0 rounded-control border border-input px-3 font-normal focus-visible:focus-ring"
          />
        </label>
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
