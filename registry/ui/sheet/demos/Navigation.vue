<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import {
  VibeDialogBody,
  VibeDialogHeader,
  VibeDialogTitle,
  VibeDialogTrigger,
} from '@/components/vibe/dialog'
import { VibeLink } from '@/components/vibe/link'
import { VibeSheet, VibeSheetContent } from '@/components/vibe/sheet'
</script>

<template>
  <VibeSheet v-slot="{ close }">
    <VibeDialogTrigger as-child
      ><VibeButton variant="outline" icon="menu">Contents</VibeButton></VibeDialogTrigger
    >
    <VibeSheetContent side="start" class="w-72">
      <VibeDialogHeader><VibeDialogTitle>Handbook</VibeDialogTitle></VibeDialogHeader>
      <VibeDialogBody>
        <nav class="grid gap-3" aria-label="Handbook">
          <VibeLink
            v-for="name in ['Welcome', 'Holidays', 'Expenses']"
            :key="name"
            :href="`#${name}`"
            variant="muted"
            @click="close"
            >{{ name }}</VibeLink
          >
        </nav>
      </VibeDialogBody>
    </VibeSheetContent>
  </VibeSheet>
</template>
