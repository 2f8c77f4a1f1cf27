<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import { VibeStepper } from '@/components/vibe/stepper'

const items = [{ title: 'Account' }, { title: 'Team' }, { title: 'Review' }]
const prompts = [
  'Tell us your name.',
  'Invite the people you work with.',
  'Check that all is right.',
]
</script>

<template>
  <VibeStepper v-slot="{ step, isFirst, isLast, next, previous }" :items>
    <p class="rounded-surface bg-muted p-6 text-center">{{ prompts[step - 1] }}</p>
    <div class="flex justify-between">
      <VibeButton variant="outline" :disabled="isFirst" @click="previous">Back</VibeButton>
      <VibeButton @click="next">{{ isLast ? 'Finish' : 'Next' }}</VibeButton>
    </div>
  </VibeStepper>
</template>
